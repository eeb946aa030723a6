import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.Unmarshaller;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;

/** Unmarshals a document strictly and marshals the objects. Arguments: a folder of classes, a schema, the document. */
public class Echo {
    public static String run(String[] args) throws Exception {
        JAXBContext context = Derive.contextOf(Path.of(args[0]));
        Unmarshaller unmarshaller = context.createUnmarshaller();
        unmarshaller.setSchema(SchemaFactory.newDefaultInstance().newSchema(new StreamSource(new StringReader(args[1]))));
        unmarshaller.setEventHandler(event -> false);
        StringWriter written = new StringWriter();
        context.createMarshaller().marshal(unmarshaller.unmarshal(new StringReader(args[2])), written);
        return written.toString();
    }
}
