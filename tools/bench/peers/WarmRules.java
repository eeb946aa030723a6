import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.s9api.XsltTransformer;
import net.sf.saxon.s9api.streams.Steps;

/** Saxon's side of the warm Schematron rows. Arguments: the turns, the stylesheet, a document. */
public class WarmRules {
    public static void main(String[] args) throws Exception {
        int turns = Integer.parseInt(args[0]);
        XsltExecutable rules = new Processor(false).newXsltCompiler().compile(new StreamSource(new File(args[1])));
        byte[] bytes = Files.readAllBytes(Path.of(args[2]));
        double[] seconds = new double[2 * turns];
        for (int turn = 0; turn < seconds.length; turn++) {
            long start = System.nanoTime();
            XdmDestination report = new XdmDestination();
            XsltTransformer transformer = rules.load();
            transformer.setSource(new StreamSource(new ByteArrayInputStream(bytes)));
            transformer.setDestination(report);
            transformer.transform();
            seconds[turn] = (System.nanoTime() - start) / 1e9;
            if (report.getXdmNode().select(Steps.descendant("failed-assert")).exists()) {
                throw new IllegalStateException("The invoice fails a rule");
            }
        }
        System.out.println(Arrays.toString(Arrays.copyOfRange(seconds, turns, seconds.length)));
    }
}
