import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.SchemaOutputResolver;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.transform.Result;
import javax.xml.transform.stream.StreamResult;

/** Gives the schemas that JAXB derives from a folder of classes, with a NUL between them. */
public class Derive {
    public static String run(String[] args) throws Exception {
        List<StringWriter> schemas = new ArrayList<>();
        contextOf(Path.of(args[0])).generateSchema(new SchemaOutputResolver() {
            @Override
            public Result createOutput(String namespace, String name) {
                StringWriter text = new StringWriter();
                schemas.add(text);
                StreamResult result = new StreamResult(text);
                result.setSystemId(name);
                return result;
            }
        });
        return schemas.stream().map(Object::toString).collect(Collectors.joining("\0"));
    }

    /** Of every class that can be data. */
    static JAXBContext contextOf(Path folder) throws Exception {
        return JAXBContext.newInstance(DataClasses.in(folder).toArray(Class<?>[]::new));
    }
}
