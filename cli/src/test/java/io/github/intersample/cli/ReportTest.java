package io.github.intersample.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    private static final String RED = "class=\"out\"";

    @TempDir
    Path folder;

    private String page(int code, Path problem, String log, String... more) throws IOException {
        Path html = folder.resolve("report.html");
        var words = new ArrayList<Object>(List.of("verify", problem, "--report", html));
        words.addAll(log.isEmpty() ? List.of() : List.of("--samples", "-"));
        words.addAll(List.of(more));
        Run.withInput(log, words.toArray()).assertPrints(code);
        String page = Files.readString(html);
        assertFalse(Pattern.compile("NaN|<script|src=|href=|https?:|@import")
                .matcher(page)
                .find());
        return page;
    }

    private Path problem(String json) {
        return Run.write(folder, "p.json", json.replace('\'', '"'));
    }

    private static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map((MatchResult found) -> found.group(1))
                .toList();
    }

    private static String plot(String page, int index) {
        return all("<figure>(.*?)</figure>", page).get(index);
    }

    /** Returns the heights of the points of the first path of this style; 0 is the top. */
    private static double[] heights(String plot, String style) {
        String steps = all("class=\"" + style + "\" d=\"([^\"]*)", plot).get(0);
        return all("[\\d.]+ ([\\d.]+)", steps).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static double top(String plot, String style) {
        return Arrays.stream(heights(plot, style)).min().orElseThrow();
    }

    private static double ring(String plot) {
        return Double.parseDouble(
                all("class=\"worst\" cx=\"[^\"]*\" cy=\"([^\"]*)", plot).get(0));
    }

    @Test
    void theCurveMeetsTheProvedWorstPointBeyondTheBound() throws IOException {
        String page = page(1, Run.throwBelow(folder, "0.2"), "");
        assertTrue(page.contains("<strong>VIOLATED</strong>") && page.contains("height &lt;= 0.2"));
        String plot = plot(page, 0);
        assertEquals(ring(plot), top(plot, "trace"), 0.3);
        double floor = heights(plot, "samples")[0];
        assertEquals(0.25 / 0.2, (floor - ring(plot)) / (floor - top(plot, "bound")), 0.01);
        assertTrue(plot.contains(RED));
    }

    @Test
    void nothingIsRedWithoutAViolation() throws IOException {
        for (String page : List.of(
                page(0, Run.throwBelow(folder, "0.25"), ""),
                page(0, Run.throwBelow(folder, "0.2"), "", "--tolerance", "0.05"),
                page(3, problem(Run.SINE), "", "--max-digits", "16"))) {
            assertFalse(page.contains(RED) || page.contains("<circle"));
            assertEquals(top(plot(page, 0), "bound"), top(plot(page, 0), "trace"), 0.3);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 200, 201, 60_000})
    void everyPeakOfALogStaysWhateverTheThreads(int rows) throws IOException {
        var lines = new ArrayList<>(Collections.nCopies(rows, "0,0.1,-0.2"));
        lines.set(rows / 3, "0,0.9,-1.8");
        lines.set(rows - 1, "0,1,-2");
        String log = String.join("\n", lines);
        String page = page(1, Run.throwBelow(folder, "0.2"), log, "--threads", "1");
        assertEquals(page, page(1, Run.throwBelow(folder, "0.2"), log, "--threads", "3"));
        assertTrue(page.length() < 150_000);

        String overview = plot(page, 0);
        double[] marks = heights(overview, "marks");
        double bound = top(overview, "bound");
        assertEquals(2, marks.length);
        assertEquals(0.025 / 0.05, (bound - marks[0]) / (bound - marks[1]), 0.02);
        assertEquals(ring(overview), top(overview, rows > 200 ? "between" : "trace"), 0.3);
        assertEquals(2, heights(page, "strip violated").length);
        assertTrue(plot(page, 1).replace(",", "").contains("Worst hold: sample " + rows + "<"));
    }

    @Test
    void aLastRowWithoutInputHasNoHold() throws IOException {
        String page = page(1, Run.throwBelow(folder, "0.3"), "height,speed,u1\n0,1,-2\n0.4,0,\n");
        assertTrue(page.contains("in the last row"));
        assertEquals(ring(plot(page, 0)), top(plot(page, 0), "marks"), 0.1);
    }

    @Test
    void aLateViolationAmongManySignalsComesFirst() throws IOException {
        int n = 60;
        List<List<Integer>> diagonal =
                IntStream.rangeClosed(1, n).mapToObj(i -> List.of(i, i, -1)).toList();
        Path problem = problem("{'A': {'rows': 60, 'cols': 60, 'entries': " + diagonal + "}, 'dt': 1, 'x_max': "
                + Collections.nCopies(n, 1) + "}");
        String page = page(1, problem, ("0.5,".repeat(n - 1) + "0.5\n").repeat(300) + "0,".repeat(n - 1) + "2\n");
        assertEquals("x60", all("<h3>(.*?)</h3>", page).get(0));
        assertEquals(ring(plot(page, 0)), top(plot(page, 0), "between"), 0.3);
        assertTrue(page.contains("24 most critical of 60 signals"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'A': [[-1e7, 0], [1e7, -1e6]], 'x0': [1, 0]                  | 1 | s into the hold
            'A': [[0.3, 900], [-900, 0.3]], 'x0': [1, 0]                 | 1 | Close-up of the worst moment
            'A': [[0, 2], [-2, 0]], 'x0_min': [-1, -0.1], 'x0_max': [0, 0] | 0 | The whole box
            'A': [[0, 2], ['[-8, -2]', 0]], 'x0': [-0.4, 0]              | 0 | for the plant that violates
            'A': [[0, 2], [-2, 0]], 'B': [1, 0], 'x0': [-1e-7, 0.50000001], 'u0': -1.00000002 | 0 | >+
            """)
    void theWitnessLiesOnItsCurve(String keys, int index, String words) throws IOException {
        String plot =
                plot(page(1, problem("{'dt': 1, 'x_max': [null, 0.5], " + keys + "}"), "", "--eps", "1e-12"), index);
        assertTrue(plot.contains(words), plot);
        assertEquals(ring(plot), top(plot, "trace"), 0.5);
    }

    @ParameterizedTest
    @CsvSource({"1, 3", "0.001, 0"})
    void aLoopsBandReachesItsWorstPointAndHoldsItsWitness(String dt, int leastInstants) throws IOException {
        String page = page(
                1,
                problem("{'A': [[0, 1], [0, -1]], 'B': [0, 1], 'dt': " + dt + ", 'controller': {'K': [1, 0], 'N': 1},"
                        + " 'reference': {'min': 0, 'max': 1, 'constant': true}, 'x0': [0, 0], 'x_max': [1.1, null]}"),
                "");
        String whole = plot(page, 0);
        assertEquals(ring(whole), top(whole, "between"), 0.3);
        assertTrue(top(whole, "between") <= top(whole, "trace") && top(whole, "trace") <= top(whole, "bound"), whole);
        assertTrue(all("(class=\"instant\")", whole).size() >= leastInstants);
        assertTrue(all("(class=\"instant\")", plot(page, 1)).size() >= 4);
        assertTrue(page.contains("never saturates") && page.length() < 150_000);
    }

    @Test
    void aDisturbedHoldShowsItsBandAndTheWorstDisturbance() throws IOException {
        String plot = plot(
                page(
                        1,
                        problem("{'A': [[0, 1], [-1, 0]], 'dt': 6, 'x0': [0, 0], 'x_max': [3, null],"
                                + " 'disturbance': {'B': [0, 1], 'min': -1, 'max': 1}}"),
                        ""),
                0);
        assertEquals(ring(plot), top(plot, "between"), 0.5);
        assertEquals(ring(plot), top(plot, "trace"), 0.5);
    }

    @Test
    void saysWhatCannotBeDrawn() throws IOException {
        assertTrue(page(1, problem("{'A': 1000, 'dt': 1, 'x0': 1, 'x_max': 2}"), "")
                .contains("beyond the range"));
    }

    @Test
    void doubtsAboutTheLogAreOnThePage() throws IOException {
        assertTrue(page(0, Run.throwBelow(folder, "1"), "t,height,speed,u1\n0,0,0,0\n5,0,0,0\n")
                .contains("more than dt"));
    }

    @Test
    void namesStayText() throws IOException {
        String name = "'</svg><b \\'a=&%s\\ud800'";
        String page = page(
                0,
                problem("{'A': -1, 'dt': 1, 'x0': 1, 'x_max': 2, 'name': N, 'description': N, 'states': N}"
                        .replace("N", name)),
                "");
        assertFalse(page.contains("<b ") || page.contains("\"a="));
        assertEquals(6, all("(&lt;/svg&gt;&lt;b &quot;a=&amp;%s)", page).size());
    }

    @Test
    void aFailedRunLeavesNoPage() {
        Path html = folder.resolve("report.html");
        Path problem = Run.throwBelow(folder, "1");
        Run.withInput("0,1,-2\n0,x,1\n", "verify", problem, "--samples", "-", "--report", html)
                .assertRefused("line 2");
        assertFalse(Files.exists(html));
        Run.of("verify", problem, "--report", problem).assertRefused("is an input");
    }
}
