import java.io.File;
import javax.xml.transform.stream.StreamSource;
import org.apache.xerces.jaxp.validation.XMLSchema11Factory;

/** Validates with the XSD 1.1 build of Xerces, and fails on a fault. Arguments: a schema, a document. */
public class Xerces11 {
    public static void main(String[] args) throws Exception {
        new XMLSchema11Factory().newSchema(new File(args[0])).newValidator().validate(new StreamSource(new File(args[1])));
    }
}
