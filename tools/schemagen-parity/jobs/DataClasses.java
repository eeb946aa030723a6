import jakarta.xml.bind.annotation.XmlTransient;
import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Gives the canonical names of the classes in a folder that can be data, one a line. */
public class DataClasses {
    public static String run(String[] args) throws Exception {
        return in(Path.of(args[0])).stream().map(Class::getCanonicalName).collect(Collectors.joining("\n"));
    }

    static List<Class<?>> in(Path folder) throws Exception {
        ClassLoader loader = Compile.loaderOf(folder);
        List<Class<?>> types = new ArrayList<>();
        for (Path file : Compile.filesUnder(folder, ".class")) {
            String name = folder.relativize(file).toString().replace(File.separatorChar, '.');
            Class<?> type = loader.loadClass(name.substring(0, name.lastIndexOf('.')));
            boolean isHelper = type.isAnnotationPresent(XmlTransient.class) || XmlAdapter.class.isAssignableFrom(type);
            // Reflection cannot tell what Lombok wrote, so the models keep to these names.
            boolean isLomboks = type.isMemberClass() && type.getSimpleName().matches(".*(Builder|BuilderImpl|Fields)");
            if (!isHelper && !isLomboks && !type.isInterface() && !type.isAnonymousClass()) types.add(type);
        }
        return types;
    }
}
