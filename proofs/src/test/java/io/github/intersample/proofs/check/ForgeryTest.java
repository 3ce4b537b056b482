package io.github.intersample.proofs.check;

import static io.github.intersample.proofs.check.Format2Test.edited;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Well-formed certificates of false claims. Each would pass but for one step of the mathematics, and must be rejected
 * there. The plants are small enough to see that the claim is false.
 */
class ForgeryTest {
    private static final String ONE = "'to': [[1]], 'from': [[1]], ";
    private static final String TWO = "'to': [[1, 0], [0, 1]], 'from': [[1, 0], [0, 1]], ";

    /** A cell without rows, which leaves all to the bound on the state. */
    private static final String SETTLED = "{'width': 1, 'rows': [[[0]]]}";

    private static String safe(String problem, String argument, String cells) {
        return certificate("safe", problem, proofs(argument, cells));
    }

    private static String proofs(String argument, String cells) {
        return "'proofs': [{'constraints': ['x_max[1]'], " + argument + ", 'curves': [[[" + cells + "]]]}]";
    }

    private static String certificate(String claim, String problem, String rest) {
        return ("{'format': 2, 'claim': '" + claim + "', 'tolerance': 0, 'problem': {" + problem + "}, " + rest + "}")
                .replace('\'', '"');
    }

    private static void assertRejected(String step, CheckResult result) {
        assertTrue(
                result instanceof CheckResult.Rejected rejected
                        && rejected.reason().contains(step),
                result::toString);
    }

    private static void assertRejected(String step, String certificate) {
        assertRejected(step, Checker.check(certificate));
    }

    private static String assertProved(String certificate) {
        CheckResult result = Checker.check(certificate);
        assertInstanceOf(CheckResult.Proved.class, result, result::toString);
        return certificate;
    }

    @Test
    void bothEndsOfTheStart() {
        // The state stays where it starts, which may be above 1.
        String problem = "'A': [[0]], 'dt': 1, 'x0_min': [-2], 'x0_max': [2], 'x_max': [#]";
        String at = "{" + ONE + "'start': {'min': [#], 'max': [#]}, 'phases': [{'rate': 0, 'size': 0}], 'curves': [[["
                + SETTLED + "]]]}";
        String ends = "'proofs': [{'constraints': ['x_max[1]'], 'split': 'start.1', 'halves': [" + at.replace("#", "-2")
                + ", " + at.replace("#", "2") + "]}]";
        String honest = assertProved(certificate("safe", problem.replace("#", "2"), ends));
        assertTrue(Checker.check(honest).toString().contains("every sample in the problem's box"));
        String broken = problem.replace("#", "1");
        assertRejected("x_max[1] is not proved", certificate("safe", broken, ends));
        assertRejected("halves[2].start is not shown", certificate("safe", broken, ends.replace("[2]", "[-2]")));
        assertRejected("halves[1].start is not shown", certificate("safe", broken, ends.replace("start.1", "start.2")));
    }

    @Test
    void boundsOnTheState() {
        // e^t passes 2.7.
        String growing = "'A': [[1]], 'dt': 1, 'x0': [1], 'x_max': [2.7]";
        String start = ONE + "'start': {'min': [1], 'max': [1]}, ";
        assertRejected("rate of growth", safe(growing, start + "'phases': [{'rate': 0, 'size': 2.5}]", SETTLED));
        assertRejected("size is too small", safe(growing, start + "'phases': [{'rate': 1, 'size': 2.5}]", SETTLED));
        assertRejected("size is too small", safe(growing, start + "'phases': [{'rate': 1, 'size': -7}]", SETTLED));
        assertRejected("x_max[1] is not proved", safe(growing, start + "'phases': [{'rate': 1, 'size': 7}]", SETTLED));
        String elsewhere = ONE + "'start': {'min': [0], 'max': [0]}, 'phases': [{'rate': 1, 'size': 0}]";
        assertRejected("start is not shown", safe(growing, elsewhere, SETTLED));
        assertRejected(
                "start is not shown",
                safe(growing.replace("[1], 'x_max': [2.7]", "[-1], 'x_min': [-2.7]"), elsewhere, SETTLED)
                        .replace("x_max", "x_min"));
    }

    @Test
    void coordinates() {
        // x1 = t.
        String ramp = "'A': [[0, 1], [0, 0]], 'dt': 1, 'x0': [0, 1], 'x_max': [0.5, null]";
        String rest = "'start': {'min': [0], 'max': [1]}, 'phases': [{'rate': 0, 'size': 0}]";
        assertRejected(
                "leave out", safe(ramp, "'to': [[1, 0]], 'from': [[1], [0]], " + rest.replace("[1]", "[0]"), SETTLED));
        assertRejected("leave out", safe(ramp, "'to': [[0, 1]], 'from': [[0], [1]], " + rest, SETTLED));
    }

    @Test
    void cells() {
        String growing = "'A': [[1]], 'dt': 1, 'x0': [1], 'x_max': [2.7]";
        String argument = ONE + "'start': {'min': [1], 'max': [1]}, 'bits': 20, 'phases': [{'rate': 1, 'size': 7}]";
        assertProved(safe(growing.replace("2.7", "2.72"), argument, "{'width': 1, 'degree': 8}"));
        assertRejected("do not fill", safe(growing, argument, "{'width': 0.5, 'degree': 8}"));
        assertRejected("do not fill", safe(growing, argument, ""));
        assertRejected("is not proved", safe(growing, argument, "{'width': 1, 'degree': 3, 'exact': 4}"));
        assertRejected("is not proved", safe(growing, argument.replace("20", "0"), "{'width': 1, 'degree': 8}"));
        assertRejected(
                "is not proved",
                safe(growing, argument, "{'width': 0.5, 'degree': 8}, {'width': 0.5, 'degree': 8, 'rows': [[[1]]]}"));
        assertRejected("is not proved", safe(growing, argument, "{'width': 0.5, 'degree': 8, 'repeat': 1}"));
        assertRejected(
                "times is not shown",
                safe(growing, argument, "{'width': 1, 'degree': 8, 'square': [1], 'times': [0, -1]}"));
        assertRejected(
                "x_min[1] has no proof",
                safe(growing.replace("[2.7]", "[3], 'x_min': [2]"), argument, "{'width': 1, 'degree': 8}"));
        assertRejected("x_max[1] is no constraint", safe(growing.replace("x_max", "x_min"), argument, SETTLED));
        assertRejected("no proof", certificate("safe", growing, "'proofs': []"));
    }

    @Test
    void squares() {
        String touch = assertProved(Format2Test.fixture("touch"));
        String lower = edited(touch, "'0.15', null", "'0.1499999', null");
        assertRejected("is not proved", lower);
        // The terms that would be dropped are what keeps the square from being negative.
        assertRejected("too high a degree", edited(lower, "['-1/3', '1']", "[1, 0, -1]"));
    }

    @Test
    void faces() {
        // x1' = x2 carries x1 out through its face, which only the cone shows: on the box x2 is 0.
        String problem = "'A': [[0, 1, 0], [0, 0, 1], [0, 0, 0]], 'dt': 1, 'x0': [0, 0, 1], 'x_max': [0, null, null]";
        String three =
                "'to': [[1, 0, 0], [0, 1, 0], [0, 0, 1]], 'from': [[1, 0, 0], [0, 1, 0], [0, 0, 1]], 'start': {'min': [0, 0, 0], 'max': [0, 0, 0]}, ";
        String settled = "{'width': 1, 'rows': [[[0, 0, 0]]]}";
        assertRejected("flow inwards", safe(problem, three + "'phases': [{'inward': [1]}]", settled));
        assertRejected("flow inwards", safe(problem, three + "'phases': [{'inward': [1, 2, -3]}]", settled));
        assertRejected("start is not shown", safe(problem, three + "'phases': [{'inward': [1, 2, 3]}]", settled));
        assertRejected("defect has no bound", safe(problem, three + "'phases': [{'inward': []}]", settled));
        assertRejected(
                "defect has no bound",
                safe(problem, three + "'phases': [{}]", "{'width': 1, 'degree': 1, 'exact': 2}"));
        assertProved(safe(
                problem.replace("[0, 0, 1], 'x_", "[-5, 0, -1], 'x_"),
                three + "'phases': [{'inward': [1, 2, 3]}]",
                settled));

        // Both coordinates are x = 50. Only the face of the first is confirmed, but the jump reads the second.
        String twice = "'to': [[1], [1]], 'from': [[0, 1]], 'start': {'min': [-100, 0], 'max': [100, 0]}, ";
        assertRejected(
                "not independent",
                safe(
                        "'A': [[0]], 'dt': 1, 'x0': [50], 'x_max': [1]",
                        twice + "'phases': [{'inward': [1, -1]}]",
                        "{'width': 1, 'rows': [[[-1, 1]]]}"));

        String tank = assertProved(Format2Test.fixture("tank"));
        assertRejected("flow inwards", edited(tank, "'max': ['0.05']", "'max': [0.051]"));
        assertRejected("flow inwards", edited(tank, "[0.9, 0.95]", "[0.9, 0.951]"));
        assertRejected("flow inwards", edited(tank, "[0.9, 0.95]", "[-0.001, 0.95]"));
        assertRejected("flow inwards", edited(tank, "'min': ['0'], 'max': ['0.05']", "'min': [-0.001], 'max': [0.05]"));
    }

    @Test
    void manyHolds() {
        // x gains 1 in each hold.
        String problem =
                "'A': [[0]], 'dt': 1, 'holds': 3, 'x0': [0], 'disturbance': {'B': [[1]], 'min': [1], 'max': [1]}, 'x_max': [3]";
        String argument = ONE
                + "'start': {'min': [0], 'max': [0]}, 'loop': {'rate': 0, 'size': 10}, 'phases': [{'rate': 0, 'size': 25, 'flow': [{'width': 1}]}]";
        String three = assertProved(safe(problem, argument, "{'width': 1}"));
        assertRejected("is not proved", edited(three, "'holds': 3", "'holds': 4"));
        assertRejected("negative rate", edited(three, "'holds': 3", "'holds': 'forever'"));
        String forty = edited(edited(three, "'holds': 3", "'holds': 40"), "[3]", "[11]");
        assertRejected("loop: the size", forty);
        assertRejected("loop: the rate", edited(forty, "'rate': 0, 'size': 10", "'rate': -0.1, 'size': 10"));
        assertRejected("loop: the rate", edited(forty, "'rate': 0, 'size': 10", "'rate': -2, 'size': 10"));
        assertRejected("keep the start", edited(forty, "'loop': {'rate': 0, 'size': 10}, ", ""));
        assertRejected("needs a flow", edited(forty, ", 'flow': [{'width': 1}]", ""));
        assertRejected("do not fill", edited(forty, "'flow': [{'width': 1}]", "'flow': []"));
        assertRejected("every side", edited(forty, "'rate': 0, 'size': 25, ", ""));
        assertRejected(
                "is not proved",
                edited(edited(edited(forty, "'size': 10", "'size': 100"), "25", "250"), "[11]", "[39.9]"));
    }

    @Test
    void aSetWithoutBoundsServesOneHoldOnly() {
        // The input is 0 on the box, but -x, and so 1, in truth.
        String problem =
                "'A': [[0]], 'B': [[1]], 'dt': 1, 'holds': 1, 'controller': {'K': [[1]]}, 'x0': [-1], 'u_max': [0.5]";
        String argument = TWO + "'start': {'min': [0, 0], 'max': [0, 0]}, 'phases': [{'inward': [2]}]";
        assertRejected(
                "every side",
                safe(problem, argument, "{'width': 1, 'rows': [[[0, 0]]]}").replace("x_max", "u_max"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            p         | 1.5 | 1.49
            -p        | -0.5 | -0.51
            p^2       | 2.25 | 2.24
            -p^2      | 0    | -0.26
            (p - 1)^2 | 0.25 | 0.24
            (1 - p)^3 | 0.125 | 0.12
            1/p       | 2.01 | 1.99
            -1/p      | 0    | -0.67
            1/p - 1/p | 0    | -0.01
            """)
    void parameters(String entry, String holds, String fails) {
        String problem = "'parameters': {'p': '[0.5, 1.5]'}, 'A': [[0]], 'C': [['" + entry
                + "']], 'dt': 1, 'x0': [1], 'y_max': [BOUND]";
        String text = safe(
                        problem,
                        "'order': 1, " + ONE + "'start': {'min': [1], 'max': [1]}, 'phases': [{'rate': 0, 'size': 0}]",
                        SETTLED)
                .replace("x_max", "y_max");
        assertProved(text.replace("BOUND", holds));
        assertRejected("is not proved", text.replace("BOUND", fails));
    }

    @Test
    void halvesAndDivisors() {
        String leaf = "{" + ONE + "'start': {'min': [1], 'max': [1]}, 'phases': [{'rate': 0, 'size': 0}], 'curves': [[["
                + SETTLED + "]]]}";
        String text = certificate(
                "safe",
                "'parameters': {'p': '[-1, 2]'}, 'A': [[0]], 'C': [['ENTRY']], 'dt': 1, 'x0': [1], 'y_max': [0.9]",
                "'proofs': [{'constraints': ['y_max[1]'], 'split': 'p', 'halves': [" + leaf + ", " + leaf + "]}]");
        assertRejected("halves[2].curves", text.replace("ENTRY", "p"));
        assertRejected("halves[1].curves", text.replace("ENTRY", "-p"));
        assertRejected("divisor", text.replace("ENTRY", "0.001/p"));
        assertRejected("divisor", text.replace("ENTRY", "-0.001/(p + 1)"));
        assertRejected("divisor", text.replace("ENTRY", "1/0"));
        // The difference is 1/6 at p = -1. Their remainders must not cancel as if they were one.
        assertRejected("is not proved", text.replace("ENTRY", "0.75 + 1/(p + 3) - 1/(p + 4)"));
        assertRejected("is not proved", text.replace("ENTRY", "0.75 + 1/(p + 3) - 1/(2*p + 5) + 0 * p"));
    }

    @Test
    void witnesses() {
        // x = x0 + t stays within 2.
        String problem =
                "'A': [[0]], 'B': [['[0, 1]']], 'dt': 1, 'x0_min': [0], 'x0_max': [1], 'u0': [1], 'x_max': [2]";
        String witness =
                "'witnesses': [{'constraint': 'x_max[1]', 'sample': 1, 'time': 1, 'parameters': {'B.1.1': 1}, " + TWO
                        + "'start': {'min': [0, 1], 'max': [1, 1]}, 'phases': [{'rate': 0, 'size': 9}], 'cells': [{'width': 1, 'degree': 1, 'exact': 2}]}]";
        String text = certificate("violated", problem, witness);
        assertProved(edited(text, "[2]", "[1.99]"));
        assertRejected("not shown to be violated", text);
        assertRejected(
                "not within the hold", edited(edited(text, "'time': 1", "'time': 2"), "'width': 1", "'width': 2"));
        assertRejected("not within the hold", edited(text, "'time': 1", "'time': -1"));
        assertRejected("do not fill", edited(text, "'width': 1", "'width': 2"));
        assertRejected("out of range", edited(text, "'B.1.1': 1", "'B.1.1': 2"));
        assertRejected("out of range", edited(edited(text, "'B.1.1': 1", "'B.1.1': -2"), "'u0': [1]", "'u0': [-1]"));
        assertRejected("not shown to be violated", edited(text, "'exact': 2", "'rows': [[[2, 0]], [[0, 2]]]"));
        String still = edited(edited(text, "[0, 1], 'max': [1, 1]", "[0, 0], 'max': [0, 0]"), "'size': 9", "'size': 0");
        assertRejected("start is not shown", edited(still, "'exact': 2", "'rows': [[[3, 0]]]"));
        assertRejected("every side", edited(still, "'rate': 0, 'size': 0", ""));
        assertRejected("no witness", certificate("violated", problem, "'witnesses': []"));
    }

    @Test
    void aWitnessHasNoInputThatNeverActs() {
        // With a delay of dt, the input of the only sample comes after the hold.
        String problem =
                "'A': [[0]], 'B': [[0]], 'dt': 1, 'holds': 1, 'controller': {'K': [[-1]], 'delay': DELAY}, 'x0': [1], 'u_max': [0.5]";
        String text = certificate(
                "violated",
                problem,
                "'witnesses': [{'constraint': 'u_max[1]', 'sample': 1, 'time': TIME, 'parameters': {},"
                        + " 'to': [[1, 0, 0], [0, 1, 0], [0, 0, 1]], 'from': [[1, 0, 0], [0, 1, 0], [0, 0, 1]], 'start': {'min': [1, 0, 0], 'max': [1, 0, 0]},"
                        + " 'phases': [{'rate': 0, 'size': 0, 'flow': [{'width': TIME}]}, {'rate': 0, 'size': 0}], 'cells': [CELLS]}]");
        assertProved(text.replace("DELAY", "0.5").replace("TIME", "0.5").replace("CELLS", ""));
        assertRejected(
                "not shown to be violated",
                text.replace("DELAY", "1").replace("TIME", "1").replace("CELLS", "{\"width\": 1}"));
        assertRejected(
                "not shown to be violated",
                text.replace("DELAY", "1").replace("TIME", "0.5").replace("CELLS", "{\"width\": 0.5}"));
    }

    private static String set(String claim, String bound, String set) {
        return certificate(
                claim,
                "'A': [[0]], 'dt': 1, 'x_max': [" + bound + "]",
                "'set': {" + set + "}, "
                        + proofs(
                                ONE + "'start': {'min': [0], 'max': [0]}, 'phases': [{}]", "{'width': 1, 'exact': 1}"));
    }

    @Test
    void sets() {
        String below =
                "'H': [[1]], 'b': [1], 'points': [[0], [0]], 'radii': [0], 'multipliers': [[[0]], [[0]], [[0], [0]], [[1], [1]]]";
        assertProved(set("polytope", "1", below));
        assertRejected("is not proved", set("polytope", "0.9", below));
        assertRejected("is not proved", set("polytope", "0.9", below.replace("[[1], [1]]", "[[0.5], [0.5]]")));
        assertRejected(
                "negative",
                set("polytope", "1", below.replace("'H': [[1]]", "'H': [[-1]]").replace("[[1], [1]]", "[[-1], [-1]]")));
        // No row bounds x from above, so only the claimed radius could.
        assertRejected(
                "radii",
                set(
                        "polytope",
                        "2",
                        "'H': [[0]], 'b': [1], 'points': [[0], [0]], 'radii': [1], 'multipliers': [[[0]], [[0]], [[0], [0]], [[0], [0]]]"));
        assertRejected(
                "radii",
                set(
                        "polytope",
                        "2",
                        "'H': [[1], [-1]], 'b': [3, 1], 'points': [[0], [0]], 'radii': [1], 'multipliers': [[[1, 0]], [[0, 1]], [[0, 0], [0, 0]], [[0, 0], [0, 0]]]"));
        assertRejected(
                "radii",
                set(
                        "polytope",
                        "2",
                        "'H': [[1], [-1]], 'b': [1, 3], 'points': [[0], [0]], 'radii': [1], 'multipliers': [[[1, 0]], [[0, 1]], [[0, 0], [0, 0]], [[0, 0], [0, 0]]]"));
        assertRejected(
                "point is not in",
                set("polytope", "1", below.replace("'H': [[1]], 'b': [1]", "'H': [[0]], 'b': [-1]")));
        assertRejected("do not fit this kind", set("invariant", "1", below));
        assertRejected("do not fit this kind", edited(set("polytope", "1", below), "'dt'", "'holds': 2, 'dt'"));
        assertInstanceOf(
                CheckResult.BadInput.class,
                Checker.check(set("polytope", "1", below.replace("[[1], [1]]]", "[[1], [1]], [[0]]]"))));
    }

    /** Each b is below its bound as written, and its nearest double is above it or not. */
    @ParameterizedTest
    @CsvSource({
        "0.1, 0.1, false",
        "0.3, 0.3, true",
        "-0.3, -0.3, false",
        "-0.1, -0.1, true",
        "1 + 2^-53, 1 + 2^-53, true",
        "1 + 3*2^-53, 1 + 3*2^-53, false",
        "1 + 2^-53 + 2^-99, 1 + 2^-53 + 2^-99, false",
        "1 + 2^-52, 1 + 2^-52, true",
        "0.6*2^-1074, 0.9*2^-1074, false",
        "0.4*2^-1074, 0.4*2^-1074, true",
        "2^1024, 2^1025, false"
    })
    void nearestDoubles(String b, String bound, boolean holds) {
        String text = set(
                "polytope",
                "'" + bound + "'",
                "'H': [[1]], 'b': ['" + b
                        + "'], 'points': [[-1], [-1]], 'radii': [0], 'multipliers': [[[0]], [[0]], [[0], [0]], [[1], [1]]]");
        assertEquals(holds, Checker.check(text) instanceof CheckResult.Proved);
    }

    @Test
    void theNearestDoublesOfTheRowsCountToo() {
        // The double nearest to 0.3 is below it, so 0.3 x <= 3 then lets x pass 10.
        String text = set(
                "polytope",
                "10",
                "'H': [[0.3], [-1]], 'b': [3, 0], 'points': [[0], [0]], 'radii': [11], 'multipliers': [[['10/3', 0]], [[0, 1]], [[0, 0], [0, 0]], [['10/3', 0], ['10/3', 0]]]");
        assertRejected("is not proved", text);
        assertProved(edited(text, "[10]", "[10.000001]"));
    }

    @Test
    void bothSidesAreRoundedTogether() {
        // Each rounding alone lets x reach 1/3 + 2e-17 at most, and both together 1/3 + 3e-17.
        String rows =
                "'H': [[0.3], [-1]], 'b': [0.1, 0], 'points': [[0], [0]], 'radii': [0.5], 'multipliers': [[['10/3', 0]], [[0, 1]], [[0, 0], [0, 0]], [['10/3', 0], ['10/3', 0]]]";
        assertProved(set("polytope", "'1/3 + 4e-17'", rows));
        assertRejected("is not proved", set("polytope", "'1/3 + 2.5e-17'", rows));
        String flat =
                "'H': [[1], [-1]], 'b': [0.1, -0.1], 'points': [[0.1], ['0x1.999999999999ap-4']], 'radii': [0], 'multipliers': [[[0, 0]], [[0, 0]], [[0, 0], [0, 0]], [[1, 0], [1, 0]]]";
        assertProved(set("polytope", "1", flat));
        assertRejected("point is not in", set("polytope", "1", flat.replace("'0x1.999999999999ap-4'", "0.1")));
    }

    @Test
    void aSetHasAColumnForEachComponent() {
        // Read as its first column alone, x + y <= 1 would bound x.
        String wide =
                "'H': [[1, 1]], 'b': [1], 'points': [[0, 0], [0, 0]], 'radii': [0, 0], 'multipliers': [[[0], [0]], [[0], [0]], [[0], [0]], [[1], [1]]]";
        assertRejected("two matrices do not fit", set("polytope", "1", wide));
        String invariant = edited(Format2Test.fixture("invariant"), ", 'delay': '0.1'", "");
        assertFalse(Checker.check(invariant) instanceof CheckResult.Proved);
    }

    @Test
    void aSetsCornersCoverProductsAndSquares() {
        // With p and q in [-1, 1], the largest coefficient of x is 4, 2 and 1.
        for (String entry : List.of("2 + p + p*q + 0*q", "1 + p^2", "1 - p^2")) {
            int rows = entry.contains("q") ? 4 : 2;
            String highest = entry.contains("q") ? "4" : entry.contains("+") ? "2" : "1";
            String text = certificate(
                    "polytope",
                    "'parameters': {'p': '[-1, 1]', 'q': '[-1, 1]'}, 'A': [[0]], 'C': [['" + entry
                            + "']], 'dt': 1, 'y_max': [BOUND]",
                    "'set': {'H': [[1], [-1]], 'b': [1, 1], 'points': [[0], [0]], 'radii': [1], 'multipliers': [[[1, 0]], [[0, 1]], {'rows': 2, 'cols': 2}, {'rows': "
                            + rows + ", 'cols': 2}]}, "
                            + proofs(
                                            ONE + "'start': {'min': [0], 'max': [0]}, 'phases': [{}]",
                                            "{'width': 1, 'exact': 1}")
                                    .replace("x_max", "y_max"));
            assertProved(text.replace("BOUND", highest));
            assertRejected("is not proved", text.replace("BOUND", "\"" + highest + " - 0.01\""));
        }
    }

    @Test
    void invariantSets() {
        String text = assertProved(Format2Test.fixture("invariant"));
        assertRejected(
                "not shown to be invariant",
                edited(edited(text, "'K': [['0.3']]", "'K': [[0.6]]"), "'size': '", "'size': '1.5*"));
    }

    private static CheckResult checkLog(String claim, String rest, String... rows) {
        String values = Arrays.stream(rows)
                .flatMap(row -> Arrays.stream(row.split(" ", -1)))
                .map(n -> n + "/1,")
                .collect(Collectors.joining());
        String log = "'log': {'rows': " + rows.length + ", 'sha256': '" + sha256(values) + "'}, ";
        return Checker.check(
                certificate(claim, "'A': [[0]], 'B': [[1]], 'dt': 1, 'x_max': [2], 'u_min': [1]", log + rest),
                Optional.empty(),
                Optional.of(Arrays.stream(rows)
                        .map(row -> List.of(row.split(" ", -1)))
                        .iterator()));
    }

    private static String sha256(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.US_ASCII)));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void logs() {
        String argument = TWO + "'start': {'min': [-1, -1], 'max': [1, 1]}, 'phases': [{'rate': 0, 'size': 4}], ";
        String cell = "'curves': [[[{'width': 1, 'degree': 1, 'exact': 2}]]]";
        String proofs = "'proofs': [{'constraints': ['x_max[1]'], " + argument + cell
                + "}, {'constraints': ['u_min[1]'], " + argument + cell + "}]";
        assertInstanceOf(CheckResult.Proved.class, checkLog("safe", proofs, "0 1", "1 1", "2"));
        assertRejected("u_min[1] is not proved for sample 2", checkLog("safe", proofs, "0 1", "1 0"));
        assertRejected("x_max[1] is not proved for sample 2", checkLog("safe", proofs, "0 1", "3"));
        assertRejected(
                "x_max[1] is not proved for sample 1",
                checkLog("safe", proofs.replace("'degree': 1, 'exact': 2", "'exact': 1"), "0 3"));
        assertInstanceOf(CheckResult.BadInput.class, checkLog("safe", proofs, "0", "0 1"));
        assertInstanceOf(CheckResult.BadInput.class, checkLog("safe", proofs, "0 1 1"));
        assertTrue(checkLog("polytope", proofs, "0 1").toString().contains("claim that is not about a log"));

        String witness = "'witnesses': [{'constraint': 'u_min[1]', 'sample': 2, 'time': 0, 'parameters': {}, "
                + argument + "'cells': []}]";
        assertInstanceOf(CheckResult.Proved.class, checkLog("violated", witness, "0 1", "0 0"));
        assertRejected("not shown to be violated", checkLog("violated", witness, "0 1", "0 1"));
        assertRejected("no hold", checkLog("violated", witness, "0 1", "0"));
        String high =
                witness.replace("u_min", "x_max").replace("[1, 1]", "[3, 1]").replace("'size': 4", "'size': 9");
        assertInstanceOf(CheckResult.Proved.class, checkLog("violated", high, "0 1", "3"));
        assertRejected(
                "no hold",
                checkLog(
                        "violated",
                        high.replace("'time': 0", "'time': 1").replace("[]", "[{'width': 1, 'degree': 1}]"),
                        "0 1",
                        "3"));
        // A log that is shorter than the certificate says would never show the witness's row.
        String longer = certificate(
                "violated",
                "'A': [[0]], 'B': [[1]], 'dt': 1, 'u_min': [1]",
                "'log': {'rows': 2, 'sha256': '" + sha256("0/1,1/1,") + "'}, " + witness);
        assertRejected(
                "another log",
                Checker.check(
                        longer,
                        Optional.empty(),
                        Optional.of(List.of(List.of("0", "1")).iterator())));
        assertRejected("past the end", checkLog("violated", witness, "0 1"));
        var noRows = Optional.of(List.<List<String>>of().iterator());
        assertRejected("not about a log", Checker.check(Format2Test.fixture("core"), Optional.empty(), noRows));
    }
}
