import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles Java against the reference jars. Arguments: the folder for the classes, then folders of sources. */
public class Compile {
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    /** Shared, so that the jars are indexed once. */
    private static final StandardJavaFileManager FILES = JAVAC.getStandardFileManager(null, null, UTF_8);

    public static String run(String[] args) throws IOException {
        Files.createDirectories(Path.of(args[0]));
        List<Path> sources = new ArrayList<>();
        for (int i = 1; i < args.length; i++) sources.addAll(filesUnder(Path.of(args[i]), ".java"));
        if (sources.isEmpty()) return "";
        StringWriter log = new StringWriter();
        List<String> options = new ArrayList<>(List.of("-nowarn", "-proc:none", "-Xmaxerrs", "3", "-d", args[0]));
        boolean isModule = sources.stream().anyMatch(source -> source.endsWith("module-info.java"));
        if (isModule) options.addAll(List.of("--module-path", System.getProperty("java.class.path")));
        if (!JAVAC.getTask(log, isModule ? null : FILES, null, options, null, FILES.getJavaFileObjectsFromPaths(sources)).call()) {
            throw new IOException(log.toString());
        }
        return "";
    }

    /** Loads what was compiled into a folder. */
    public static URLClassLoader loaderOf(Path classes) throws IOException {
        return new URLClassLoader(new URL[] {classes.toUri().toURL()}, Compile.class.getClassLoader());
    }

    /** Sorted; none when the folder is missing. */
    public static List<Path> filesUnder(Path folder, String ending) throws IOException {
        if (!Files.isDirectory(folder)) return List.of();
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(path -> path.toString().endsWith(ending)).sorted().toList();
        }
    }
}
