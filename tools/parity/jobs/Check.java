import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Objects;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.xml.sax.SAXException;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.JAXBIntrospector;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.Unmarshaller;

/** The base of a case's class {@code Behaviour}, which tries generated code under the real runtime. */
public abstract class Check {
    private JAXBContext context;
    private Path folder;
    private final StringBuilder notes = new StringBuilder();

    /** Runs the class {@code Behaviour} of a folder of classes, and returns what it noted. */
    public static String run(String[] args) throws Throwable {
        try (URLClassLoader loader = Compile.loaderOf(Path.of(args[0]))) {
            Check check = (Check) loader.loadClass("Behaviour").getConstructor().newInstance();
            check.context = JAXBContext.newInstance(loader.loadClass("t.ObjectFactory"));
            check.folder = Path.of(args[0]).getParent();
            check.check();
            return check.notes.toString();
        } catch (InvocationTargetException failure) {
            throw failure.getCause();
        }
    }

    protected abstract void check() throws Exception;

    @SuppressWarnings("unchecked")
    protected <T> T read(String xml) throws JAXBException {
        Unmarshaller unmarshaller = context.createUnmarshaller();
        unmarshaller.setEventHandler(event -> false);
        return (T) JAXBIntrospector.getValue(unmarshaller.unmarshal(new StringReader(xml)));
    }

    /** With single quotes, which are easier to write in Java. */
    protected String write(Object root) throws JAXBException {
        StringWriter xml = new StringWriter();
        Marshaller marshaller = context.createMarshaller();
        marshaller.setProperty(Marshaller.JAXB_FRAGMENT, true);
        marshaller.marshal(root, xml);
        return xml.toString().replace('"', '\'');
    }

    /** Records what must be the same with the classes of both tools. */
    protected void note(Object... values) {
        for (Object value : values) {
            String text = String.valueOf(value).replaceAll("@[0-9a-f]+", "").replace("\n", "\\n");
            notes.append("note " + notes.toString().lines().count() + ": " + text + "\n");
        }
    }

    /** Whether the JDK's validator accepts a document under {@code a.xsd}. */
    protected boolean isValid(String xml) throws Exception {
        Validator validator = SchemaFactory.newDefaultInstance().newSchema(folder.resolve("a.xsd").toFile()).newValidator();
        try {
            validator.validate(new StreamSource(new StringReader(xml)));
            return true;
        } catch (SAXException refusal) {
            return false;
        }
    }

    protected static void same(Object actual, Object expected) {
        if (Objects.equals(actual, expected)) return;
        int line = new Throwable().getStackTrace()[1].getLineNumber();
        throw new AssertionError("line " + line + ": expected " + expected + ", but got " + actual);
    }
}
