import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Prints what a program can rely on in the modules of the given jars, one fact a line. A list that a program can match
 * exhaustively, or must implement, is one fact: adding to it breaks that program too.
 */
final class Signatures {
    private static final Set<String> FACTS = new TreeSet<>();

    public static void main(String[] jars) throws IOException, ClassNotFoundException {
        for (ModuleReference module :
                ModuleFinder.of(Stream.of(jars).map(Path::of).toArray(Path[]::new)).findAll()) {
            for (ModuleDescriptor.Exports export : module.descriptor().exports()) {
                if (!export.isQualified()) {
                    FACTS.add(module.descriptor().name() + " exports " + export.source());
                    for (String name : classes(module, export.source())) {
                        describe(Class.forName(name, false, ClassLoader.getSystemClassLoader()));
                    }
                }
            }
        }
        FACTS.forEach(fact -> System.out.println(fact.replaceAll("io\\.github\\.intersample\\.|java\\.(lang|util)\\.", "")));
    }

    private static List<String> classes(ModuleReference module, String pack) throws IOException {
        try (ModuleReader reader = module.open()) {
            return reader.list()
                    .filter(file -> file.matches(pack.replace('.', '/') + "/[\\w$]+\\.class"))
                    .map(file -> file.substring(0, file.length() - ".class".length()).replace('/', '.'))
                    .toList();
        }
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static void describe(Class<?> type) {
        if (!isVisible(type)) {
            return;
        }
        String name = type.getName();
        FACTS.add(name + (type.isInterface() ? " interface" : " class") + Arrays.toString(type.getTypeParameters()));
        Stream.of(type.getGenericInterfaces()).forEach(parent -> FACTS.add(name + " is " + parent.getTypeName()));
        Stream.of(type.getConstructors()).forEach(constructor -> FACTS.add(name + " new" + parameters(constructor)));
        for (Field field : type.getFields()) {
            FACTS.add(name + " " + kind(field) + field.getGenericType().getTypeName() + " " + field.getName());
        }
        List<Method> methods = Stream.of(type.getMethods())
                .filter(method -> !method.isBridge() && method.getDeclaringClass().getName().startsWith("io.github."))
                .toList();
        methods.forEach(method -> FACTS.add(name + " " + signature(method)));
        if (type.isRecord()) {
            FACTS.add(name + " components " + Stream.of(type.getRecordComponents()).map(c -> c.getName()).toList());
        } else if (type.isEnum()) {
            FACTS.add(name + " constants " + sorted(Stream.of(type.getEnumConstants())));
        } else if (type.isSealed()) {
            FACTS.add(name + " permits "
                    + sorted(Stream.of(type.getPermittedSubclasses()).filter(Signatures::isVisible).map(Class::getName)));
        } else if (type.isInterface()) {
            FACTS.add(name + " requires "
                    + sorted(methods.stream().filter(m -> Modifier.isAbstract(m.getModifiers())).map(Signatures::signature)));
        }
    }

    private static String signature(Method method) {
        return kind(method) + method.getGenericReturnType().getTypeName() + " " + method.getName() + parameters(method);
    }

    private static String kind(Member member) {
        return Modifier.isStatic(member.getModifiers()) ? "static " : "";
    }

    private static String parameters(Executable code) {
        return Stream.of(code.getGenericParameterTypes())
                        .map(parameter -> parameter.getTypeName())
                        .collect(Collectors.joining(", ", "(", code.isVarArgs() ? "...)" : ")"))
                + (code.getExceptionTypes().length == 0 ? "" : " throws " + Arrays.toString(code.getExceptionTypes()));
    }

    private static List<String> sorted(Stream<?> items) {
        return items.map(Object::toString).sorted().toList();
    }
}
