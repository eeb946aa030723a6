import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;

/** Reads a job's class and arguments from each line, and answers on one line. All are percent-encoded. */
public class Server {
    public static void main(String[] unused) throws Exception {
        PrintStream answers = System.out;
        System.setOut(System.err);
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            String[] words = line.split(" ", -1);
            Object args = Arrays.stream(words).skip(1).map(word -> URLDecoder.decode(word, UTF_8)).toArray(String[]::new);
            try {
                answers.println("ok " + encode(Class.forName(words[0]).getMethod("run", String[].class).invoke(null, args)));
            } catch (InvocationTargetException failure) {
                answers.println("failed " + encode(failure.getCause()));
            }
            answers.flush();
        }
    }

    private static String encode(Object value) {
        return URLEncoder.encode(String.valueOf(value), UTF_8).replace("+", "%20");
    }
}
