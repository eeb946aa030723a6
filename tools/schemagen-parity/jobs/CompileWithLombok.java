import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Arguments: Lombok's jar, the folder for the classes, and a folder of sources. */
public class CompileWithLombok {
    public static String run(String[] args) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + args[0];
        List<String> options = List.of("-nowarn", "-cp", classPath, "-processorpath", args[0], "-d", args[1]);
        StringWriter log = new StringWriter();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
            var sources = files.getJavaFileObjectsFromPaths(Compile.filesUnder(Path.of(args[2]), ".java"));
            if (!javac.getTask(log, files, null, options, null, sources).call()) throw new IOException(log.toString());
        }
        return "";
    }
}
