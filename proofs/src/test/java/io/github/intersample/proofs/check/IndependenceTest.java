package io.github.intersample.proofs.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.proofs.Range;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the checker's bytecode. */
class IndependenceTest {
    private static final Pattern FLOATING_POINT = Pattern.compile(
            "\\d+: (?:[df](?:add|sub|mul|div|rem|neg|cmp|const|a?load|a?store|return|2)|[il]2[df])\\w*"
                    + "|= (?:Double|Float) |java/\\S*(?:Double|Float)\\w*|(?:descriptor: |:)\\(?[\\[BCIJSZ]*\\)?[DF][\\[BCDFIJSZV)]*\\s");
    private static final Pattern FOREIGN = Pattern.compile(
            "(?:= Class +#\\d+ +// \"?\\[*+L?+|\\bL(?=[a-z]+/))(?!java/|io/github/intersample/proofs/check/|org/jspecify/|[BIJ]\")[\\w/]+");

    private static String bytecode(List<Path> classes) {
        var out = new StringWriter();
        String[] arguments = Stream.concat(
                        Stream.of("-v", "-p"), classes.stream().map(Path::toString))
                .toArray(String[]::new);
        assertEquals(
                0,
                ToolProvider.findFirst("javap")
                        .orElseThrow()
                        .run(new PrintWriter(out), new PrintWriter(out), arguments));
        return out.toString();
    }

    private static Path file(Class<?> type) throws URISyntaxException {
        return Path.of(type.getResource(type.getSimpleName() + ".class").toURI());
    }

    private static List<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
    }

    @Test
    void theCheckerUsesOnlyTheJdkAndNoFloatingPoint() throws IOException, URISyntaxException {
        try (Stream<Path> files = Files.walk(file(Checker.class).getParent())) {
            String code = bytecode(
                    files.filter(path -> path.toString().endsWith(".class")).toList());
            assertTrue(code.contains("V1Flow.controls") && code.contains("Motion.cross"));
            assertEquals(List.of(), matches(FLOATING_POINT, code));
            assertEquals(List.of(), matches(FOREIGN, code));
        }
    }

    @Test
    void neitherFormatsCheckerUsesTheOthers() throws IOException, URISyntaxException {
        for (List<String> pair : List.of(List.of("kernel", "format1"), List.of("format1", "kernel"))) {
            try (Stream<Path> files = Files.list(file(Checker.class).resolveSibling(pair.get(0)))) {
                String code = bytecode(files.toList());
                assertTrue(code.contains("check/" + pair.get(0)) && !code.contains("check/" + pair.get(1)));
            }
        }
    }

    @Test
    void theScanWouldNoticeEither() throws URISyntaxException {
        String code = bytecode(List.of(file(Range.class)));
        assertTrue(matches(FLOATING_POINT, code).stream().anyMatch(match -> match.contains("dcmp")));
        assertTrue(matches(FOREIGN, code).stream().anyMatch(match -> match.endsWith("interval/Rational")));
    }
}
