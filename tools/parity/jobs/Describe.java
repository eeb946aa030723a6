import java.io.File;
import java.lang.annotation.Annotation;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.*;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.stream.*;
import jakarta.xml.bind.JAXBElement;

/** Lists, a fact a line, all that callers and the JAXB runtime can see of the classes in a folder. */
public class Describe {
    public static String run(String[] args) throws Exception {
        Path folder = Path.of(args[0]);
        List<String> lines = new ArrayList<>();
        try (URLClassLoader loader = Compile.loaderOf(folder)) {
            for (Path file : Compile.filesUnder(folder, ".class")) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '.').replaceFirst("\\.class$", "");
                if (name.equals("module-info")) {
                    // Not compared: we also open the packages to JAXB, which cannot read their fields otherwise.
                    ModuleDescriptor module = ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(file)));
                    lines.add(module.name() + " requires " + new TreeSet<>(module.requires()) + " exports "
                        + new TreeSet<>(module.exports()));
                    continue;
                }
                Class<?> type = loader.loadClass(name);
                if (!type.isAnonymousClass()) factsOf(type).forEach(fact -> lines.add(name + ": " + fact.replace("\n", "\\n")));
            }
        }
        return String.join("\n", lines);
    }

    private static List<String> factsOf(Class<?> type) {
        List<String> facts = new ArrayList<>();
        facts.add(annotationsOf(type) + type.toGenericString() + " extends " + type.getGenericSuperclass()
            + " implements " + Stream.of(type.getGenericInterfaces()).map(Type::toString).sorted().toList());
        Object instance = outcome(() -> type.getConstructor().newInstance());
        for (Field field : type.getDeclaredFields()) {
            boolean matters = field.getAnnotations().length > 0 || field.getName().equals("serialVersionUID");
            if (!matters && !isVisible(field)) continue;
            field.setAccessible(true);
            Object value = outcome(() -> field.get(instance));
            facts.add(annotationsOf(field) + field.toGenericString() + " = " + show(value));
        }
        for (Constructor<?> constructor : type.getConstructors()) facts.add(constructor.toGenericString());
        for (Method method : type.getDeclaredMethods()) {
            if (isVisible(method)) facts.add(annotationsOf(method) + method.toGenericString() + resultOf(method, instance));
        }
        if (type.isEnum()) {
            facts.add(Stream.of(type.getEnumConstants())
                .map(constant -> show(constant) + "=" + show(outcome(() -> type.getMethod("value").invoke(constant)))).toList().toString());
        }
        return facts;
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && !Modifier.isPrivate(member.getModifiers());
    }

    /** What a getter or factory method gives on a new object, and what an adapter makes of null and of a digit. */
    private static String resultOf(Method method, Object instance) {
        int count = method.getParameterCount();
        if (!method.getDeclaringClass().isInstance(instance) || count > 1) return "";
        if (!method.getName().matches("(get|is|create).*|(un)?marshal")) return "";
        String result = " -> " + show(outcome(() -> method.invoke(instance, new Object[count])));
        if (!method.getName().equals("unmarshal")) return result;
        return result + ", " + show(outcome(() -> method.invoke(instance, "1")));
    }

    private static String annotationsOf(AnnotatedElement element) {
        return Stream.of(element.getDeclaredAnnotations()).map(one -> show(one) + " ").sorted().collect(Collectors.joining());
    }

    private static String show(Object value) {
        if (value instanceof Annotation annotation) return showAnnotation(annotation);
        if (value instanceof JAXBElement<?> element) {
            return element.getName() + " of " + element.getDeclaredType() + " in " + element.getScope();
        }
        // xjc's own order of @XmlElementRefs and the like varies from run to run. That of propOrder has a meaning.
        if (value instanceof Object[] items) {
            Stream<String> shown = Stream.of(items).map(Describe::show);
            return (items instanceof String[] ? shown : shown.sorted()).toList().toString();
        }
        if (value instanceof byte[] bytes) return Arrays.toString(bytes);
        if (value instanceof Collection<?>) return value.getClass().getSimpleName() + value;
        return ("" + value).replaceAll("@[0-9a-f]+\\b", "");
    }

    private static String showAnnotation(Annotation annotation) {
        Map<String, String> written = new TreeMap<>();
        for (Method element : annotation.annotationType().getDeclaredMethods()) {
            Object value = outcome(() -> element.invoke(annotation));
            if (!Objects.deepEquals(value, element.getDefaultValue())) written.put(element.getName(), show(value));
        }
        return "@" + annotation.annotationType().getSimpleName() + written;
    }

    private static Object outcome(Callable<Object> action) {
        try {
            return action.call();
        } catch (Exception | LinkageError failure) {
            return "fails";
        }
    }
}
