package io.github.intersample.proofs;

import static io.github.intersample.proofs.Given.atMost;
import static io.github.intersample.proofs.Given.box;
import static io.github.intersample.proofs.Given.number;
import static io.github.intersample.proofs.Given.point;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uncertain plants whose structure misleads what the search takes from one member, or from a norm. */
class DegeneratePlantTest {
    private static Range range(String min, String max) {
        return Range.of(number(min), number(max));
    }

    private static Model model(Map<String, Range> parameters, String a, String b, Constraints bound, String dt) {
        return Model.of(
                parameters,
                ExpressionMatrix.parse(a.split(";", -1)),
                ExpressionMatrix.parse(b.split(";", -1)),
                bound,
                number(dt));
    }

    private static void assertSafe(double worst, double share, Model model, Box x0, Box u0) {
        Summary summary = Verifier.prepare(model).analyze(x0, u0).summary();
        assertEquals(Outcome.SAFE, summary.verdict().outcome());
        Range found = summary.findings().get(0).worst();
        assertEquals(worst, found.min().orElseThrow().toDoubleDown(), share * worst);
        assertEquals(worst, found.max().orElseThrow().toDoubleUp(), share * worst);
    }

    /** The difference of two tanks fades at the rate 2k, whatever their sum does. */
    @ParameterizedTest
    @CsvSource({"1; 0, 1 -1, 1", "1; -1, 1 0, 2"})
    void aPoleAtOneThatHarmsNoMemberIsSetApart(String b, String h, double worst) {
        Model tanks = model(Map.of("k", range("0.5", "1.5")), "-k, k; k, -k", b, atMost(h, "2.2"), "1");
        assertSafe(worst, 1e-2, tanks.forever(), point("1 1"), box("-1", "1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"-1, 1; 1, p-1 | 1; 0 | 1 -1", "-1, 1; 1, -1 | 1; p-1 | 1 0", "-1, 1; 1, -1 | 1; p^2-1 | 1 0"})
    void aPoleAtOneThatSparesOnlyTheCentreStays(String a, String b, String h) {
        Model tanks = model(Map.of("p", range("-0.2", "0.2")), a, b, atMost(h, "3"), "1");
        assertEquals(
                Outcome.VIOLATED,
                Verifier.prepare(tanks.forever())
                        .verify(point("1 1"), box("-1", "1"))
                        .outcome());
    }

    /** With no force the mass coasts to 2. A first input that lasts for a delay of 1 takes it to 4. */
    @Test
    void aSignalThatIsAlwaysZeroExcitesNothing() {
        Model mass = model(Map.of(), "0, 1; 0, -0.5", "0; 1", atMost("1 0", "2.2"), "1")
                .withDisturbance(ExpressionMatrix.parse("0", "1"), point("0"))
                .forever();
        assertSafe(2, 1e-5, mass, point("0 1"), point("0"));
        Model idle = mass.withController(Controller.stateFeedback(Given.matrix("0 0")));
        assertSafe(2, 1e-5, idle, point("0 1"), point("0"));
        for (Model pushed : List.of(mass, idle.withDelay(number("1")))) {
            assertEquals(
                    Outcome.VIOLATED,
                    Verifier.prepare(pushed).verify(point("0 1"), box("0", "1")).outcome());
        }
    }

    /** An ellipsoid shows at once that the bound is kept, but is 40 % above the peak. That is from a fine grid. */
    @Test
    void aFarBoundLeavesTheWorstValueSharp() {
        Model spring = model(Map.of("p", range("0.9", "1.1")), "0, p; -100, -0.2", "1; 0", atMost("0 1", "177"), "1");
        assertSafe(14.686686, 1e-5, spring, box("0.5 1", "0.55 1"), box("-6.1", "6.1"));
    }

    /** The first state stays at zero for the member at the centre, and reaches {@code (e^2 - 3) / 4} at a corner. */
    @Test
    void aCouplingAroundZeroDoesNotHideTheOtherParameters() {
        Model chain = model(
                Map.of("p", range("-1", "1"), "q", range("0", "0.5"), "r", range("-2", "1")),
                "0, p, 0; 0, 0, q; 0, 0, r",
                "0; 0.5; 1",
                atMost("1 0 0", "1.65"),
                "1");
        assertSafe((Math.exp(2) - 3) / 4, 1e-3, chain.withHolds(2), point("0 0 0"), box("-0.5", "0.5"));
    }

    /** The worst value is at the start. Only halving p lowers the bound on it, though q moves the plant more. */
    @Test
    void aParameterWhoseHalvingGainsNothingGivesWay() {
        Model lags = model(
                Map.of("p", range("-0.2", "0.2"), "q", range("0.4", "0.6")),
                "-5, 0, 0, 0, 0; q, -q, 0, 0, 0; 0, 5, -5, 0, -p^2; 0, 0, 2, -2, 0; 0, 0, 0, 1, -1",
                "-1; 0.1; 3; 2; 0",
                atMost("0 0 -1 0 0", "2.33"),
                "0.5");
        assertSafe(2, 1e-3, lags.withHolds(5), box("-2 2 -2 1 3", "0 2 2 1 3.3"), box("0", "2.7"));
    }

    /** Each box of this stiff loop takes a large part of the budget. The worst values are from a grid. */
    @ParameterizedTest
    @CsvSource({"1 0 0, 0.00176, 0.001657", "0 0 1, 0.357, 0.2377"})
    void aCostlyBoxIsSearchedToItsVerdictAndNoFurther(String h, String bound, double worst) {
        Model loop = model(
                        Map.of("p", range("-0.1", "0.1"), "q", range("0", "0.05")),
                        "-100, 0, q; 0.01, -0.01, 0; -q, 10000, -10000",
                        "1, 2; -1, 0; 0, -2.9",
                        atMost(h, bound),
                        "0.1")
                .withDisturbance(ExpressionMatrix.parse("-p", "2.4", "0.5"), box("-0.0625", "0.0625"))
                .withController(Controller.stateFeedback(Given.matrix("-0.00013 -1.31 0; 0 0.000268 0")))
                .withNoise(point("0 -0.125 0.375"));
        assertSafe(worst, 0.06, loop, point("0 0 0"), point("0 0"));
    }

    /** The cold end of a rod cools from the start, whatever a weak link from the warm end adds. */
    @Test
    void theStatesOfALoopShareTheCostOfTheirBound() {
        int n = 59;
        String[] rows = new String[n];
        for (int i = 0; i < n; i++) {
            String[] row = new String[n];
            for (int j = 0; j < n; j++) {
                row[j] = i == j ? "-20" : Math.abs(i - j) == 1 ? "10" : i == n - 3 && j == 2 ? "p" : "0";
            }
            rows[i] = String.join(",", row);
        }
        Model rod = model(
                Map.of("p", range("0", "0.05")),
                String.join(";", rows),
                "10" + ";0".repeat(n - 1),
                atMost("0 ".repeat(n - 1) + "1", "1.1"),
                "0.5");
        assertSafe(1, 1e-3, rod.withHolds(10), point("1" + " 1".repeat(n - 1)), point("1"));
    }

    /** A ring of 20 lags, fast and slow, in units from 1e-6 to 1e6. The peak is from a fine grid in plain units. */
    @Test
    void mixedUnitsCostAPlantOfMiddleSizeNothing() {
        int n = 20;
        IntUnaryOperator unit = i -> 5 * i % 13 - 6;
        String[] rows = new String[n];
        for (int i = 0; i < n; i++) {
            int rate = new int[] {4, 0, 2}[i % 3];
            int before = (i + n - 1) % n;
            String[] row = new String[n];
            Arrays.fill(row, "0");
            row[i] = "-1e" + rate;
            row[before] = "1e" + (rate + unit.applyAsInt(i) - unit.applyAsInt(before)) + (i == 0 ? "*p" : "");
            rows[i] = String.join(",", row);
        }
        Model ring = model(
                Map.of("p", range("0", "0.5")),
                String.join(";", rows),
                "0" + ";0".repeat(n - 1),
                atMost("0 -10 0 0 0.1" + " 0".repeat(n - 5), "0.4"),
                "2");
        String start =
                IntStream.range(0, n).mapToObj(i -> "1e" + unit.applyAsInt(i)).collect(Collectors.joining(" "));
        assertSafe(0.371595, 1e-3, ring, point(start), point("0"));
    }
}
