package io.github.intersample.proofs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs every block fenced as {@code java} in README.md and docs/*.md.
 *
 * <p>A block is the body of a method of its own and may throw anything. The libraries' exported packages,
 * {@code java.util} and {@code java.math} are imported; other imports go on lines of the block. It states its results
 * with {@code assert}, or with a comment {@code // prints TEXT} for each line that it writes, and must state at least
 * one. Errors carry the line numbers of the page.
 */
class DocExamplesTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```java *$(.*?)^ *```");
    private static final Pattern IMPORT = Pattern.compile("(?m)^ *import [^;]+;");
    private static final Pattern PRINTS = Pattern.compile("// prints (.*)");
    private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");

    private record Example(String page, long line, String code) {
        String className() {
            return "Page_" + page.replaceAll("\\W", "_") + "_" + line;
        }

        String source(String libraries) {
            return "import java.math.*; import java.util.*; " + libraries + String.join(" ", found(IMPORT, 0, code))
                    + " public class " + className() + " { public static void run() throws Throwable {"
                    + "\n".repeat((int) line - 1) + IMPORT.matcher(code).replaceAll("") + "}}";
        }
    }

    @TestFactory
    Stream<DynamicTest> examples(@TempDir Path folder) throws IOException {
        List<Example> examples = read();
        assertFalse(examples.isEmpty(), "no example was found");
        String libraries = libraryImports();
        return examples.stream()
                .map(example -> dynamicTest(example.page + ":" + example.line, () -> {
                    compile(example, libraries, folder);
                    run(example, folder);
                }));
    }

    private static List<Example> read() throws IOException {
        var examples = new ArrayList<Example>();
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .filter(path -> path.toString().endsWith(".md") && Files.exists(path))
                    .toList()) {
                String text = Files.readString(page);
                for (Matcher block = BLOCK.matcher(text); block.find(); ) {
                    long line = text.substring(0, block.start(1)).lines().count();
                    examples.add(new Example(page.getFileName().toString(), line, block.group(1)));
                }
            }
        }
        return examples;
    }

    private static String libraryImports() throws IOException {
        var imports = new StringBuilder();
        for (String module : List.of("interval", "expm", "optimize", "proofs")) {
            String descriptor = Files.readString(ROOT.resolve(module).resolve("src/main/java/module-info.java"));
            found(EXPORT, 1, descriptor).forEach(name -> imports.append("import " + name + ".*; "));
        }
        return imports.toString();
    }

    private static void compile(Example example, String libraries, Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve(example.className() + ".java"), example.source(libraries));
        var errors = new StringWriter();
        var log = new PrintWriter(errors);
        String classPath = System.getProperty("java.class.path");
        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(log, log, "-proc:none", "-encoding", "UTF-8", "-cp", classPath, source.toString());
        assertEquals(0, status, errors.toString());
    }

    private static void run(Example example, Path folder) throws IOException, ReflectiveOperationException {
        List<String> promised =
                found(PRINTS, 1, example.code).stream().map(String::strip).toList();
        assertTrue(!promised.isEmpty() || example.code.contains("assert "), "the example states no result");
        var output = new ByteArrayOutputStream();
        PrintStream console = System.out;
        URL[] path = {folder.toUri().toURL()};
        try (var loader = new URLClassLoader(path, DocExamplesTest.class.getClassLoader())) {
            loader.setDefaultAssertionStatus(true);
            System.setOut(new PrintStream(output, true, UTF_8));
            loader.loadClass(example.className()).getMethod("run").invoke(null);
        } finally {
            System.setOut(console);
        }
        assertEquals(promised, output.toString(UTF_8).lines().map(String::strip).toList());
    }

    private static List<String> found(Pattern pattern, int group, String text) {
        return pattern.matcher(text).results().map(match -> match.group(group)).toList();
    }
}
