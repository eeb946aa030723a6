import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.tools.xjc.Driver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;

/** Runs the real xjc with the given command line, and returns what it printed. */
public class Xjc {
    public static String run(String[] args) throws Exception {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream log = new PrintStream(printed, true, UTF_8);
        if (Driver.run(args, log, log) != 0) throw new IOException(printed.toString(UTF_8));
        return printed.toString(UTF_8);
    }
}
