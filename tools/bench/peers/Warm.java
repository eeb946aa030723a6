import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.Unmarshaller;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;

/** The JVM peers' side of the warm rows. Arguments: the work, the turns, a document, its schema. */
public class Warm {
    public static void main(String[] args) throws Exception {
        int turns = Integer.parseInt(args[1]);
        byte[] bytes = Files.readAllBytes(Path.of(args[2]));
        Schema schema = SchemaFactory.newDefaultInstance().newSchema(new File(args[3]));
        Callable<Object> work = prepare(args[0], bytes, schema);
        double[] seconds = new double[2 * turns];
        for (int turn = 0; turn < seconds.length; turn++) {
            long start = System.nanoTime();
            work.call();
            seconds[turn] = (System.nanoTime() - start) / 1e9;
        }
        System.out.println(Arrays.toString(Arrays.copyOfRange(seconds, turns, seconds.length)));
    }

    static Callable<Object> prepare(String work, byte[] bytes, Schema schema) throws Exception {
        if (work.equals("validate")) {
            return () -> {
                schema.newValidator().validate(new StreamSource(new ByteArrayInputStream(bytes)));
                return null;
            };
        }
        JAXBContext context = JAXBContext.newInstance("bound");
        Unmarshaller unmarshaller = context.createUnmarshaller();
        if (work.equals("unmarshal")) unmarshaller.setSchema(schema);
        Callable<Object> read = () -> unmarshaller.unmarshal(new ByteArrayInputStream(bytes));
        if (!work.equals("marshal-unchecked")) return read;
        Object root = read.call();
        return () -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            context.createMarshaller().marshal(root, out);
            return out;
        };
    }
}
