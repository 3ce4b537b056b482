package io.github.intersample.proofs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Sparse plants whose responses have closed forms. */
class LargePlantTest {
    private static void assertWorst(double expected, Plant plant, int component, double[] x0, double... u0) {
        var row = RationalMatrix.sparse(1, plant.states(), List.of(new Entry(0, component, Rational.ONE)));
        Finding finding = Verifier.prepare(
                        plant, Constraints.none().withPolytope(row, List.of(Rational.of(1.001 * expected))), 1)
                .summarize(Box.point(x0), Box.point(u0))
                .findings()
                .get(0);
        assertEquals(Outcome.SAFE, finding.verdict().outcome());
        assertEquals(new Method.Binary64(), finding.method());
        double min = finding.worst().min().orElseThrow().toDoubleDown();
        double max = finding.worst().max().orElseThrow().toDoubleUp();
        assertTrue(
                min <= expected * (1 + 1e-12) && max >= expected * (1 - 1e-12) && max - min < 1e-6 * expected,
                min + " to " + max);
    }

    /**
     * A pulse passes along a chain of tanks, and the row's defect travels against it, so the two meet all the time. The
     * gain, which has no slope at the centre, takes the last tank from 0.017894 to 0.018073.
     */
    @Test
    void aDefectThatTravelsCountsAllTheWay() {
        int n = 200;
        var flows = new ArrayList<Entry>();
        var losses = new ArrayList<ExpressionMatrix.Text>();
        for (int i = 0; i < n; i++) {
            int rate = i % 2 == 0 ? 150 : 300;
            losses.add(new ExpressionMatrix.Text(i, i, "0.01 * p^2 - " + rate));
            if (i + 1 < n) {
                flows.add(new Entry(i + 1, i, Rational.of(rate)));
            }
        }
        var last = RationalMatrix.sparse(1, n, List.of(new Entry(0, n - 1, Rational.ONE)));
        Model model = Model.of(
                Map.of("p", Range.of(-1, 1)),
                new ExpressionMatrix(RationalMatrix.sparse(n, n, flows), losses),
                ExpressionMatrix.of(RationalMatrix.zero(n, 0)),
                Constraints.none().withPolytope(last, Given.vector("0.01806")),
                Rational.ONE);
        double[] x0 = new double[n];
        x0[0] = 1;
        Finding finding = Verifier.prepare(model, Options.defaults().withEps(Given.number("0.1")))
                .summarize(Box.point(x0), Box.all(0))
                .findings()
                .get(0);
        assertEquals(Outcome.VIOLATED, finding.verdict().outcome());
        assertTrue(finding.worst().max().orElseThrow().toDoubleUp() >= 0.0180726);
    }

    /** Adds the second differences of a ring from one place on to the rows from another. */
    private static List<Entry> ring(int n, int row, Rational rate) {
        var entries = new ArrayList<Entry>();
        for (int i = 0; i < n; i++) {
            entries.add(new Entry(row + i, i, rate.mul(Rational.of(-2))));
            entries.add(new Entry(row + i, (i + 1) % n, rate));
            entries.add(new Entry(row + i, (i + n - 1) % n, rate));
        }
        return entries;
    }

    private static double[] wave(int n, int size) {
        return IntStream.range(0, size)
                .mapToDouble(i -> i < n ? -Math.cos(2 * Math.PI * 10 * i / n) : 0)
                .toArray();
    }

    @Test
    void aWaveOfHeatFadesInARingOfThousands() {
        int n = 3000;
        double[] x0 = Arrays.stream(wave(n, n)).map(x -> x + 1).toArray();
        double rate = 4 * 1500 * Math.pow(Math.sin(Math.PI * 10 / n), 2);
        assertWorst(1 - Math.exp(-rate), Plant.of(RationalMatrix.sparse(n, n, ring(n, 0, Rational.of(1500)))), 0, x0);
    }

    /** No dense matrix is allowed at this size, so only its energy can bound the state. */
    @Test
    void anUndampedRingSwingsToItsAmplitude() {
        int n = 400;
        List<Entry> entries = ring(n, n, Rational.of(40_000));
        IntStream.range(0, n).forEach(i -> entries.add(new Entry(i, n + i, Rational.ONE)));
        assertWorst(1, Plant.of(RationalMatrix.sparse(2 * n, 2 * n, entries)), 0, wave(n, 2 * n));
    }

    /** Each of the compartments passes all to the next, at rates of 500 and 100 in turn. */
    @Test
    void aChainOfCompartmentsConservesItsContents() {
        int n = 700;
        var entries = new ArrayList<Entry>();
        for (int i = 0; i < n; i++) {
            entries.add(new Entry(i, i, Rational.of(i % 2 == 0 ? -500 : -100)));
            entries.add(new Entry((i + 1) % n, i, Rational.of(i % 2 == 0 ? 500 : 100)));
        }
        double[] x0 = new double[n];
        x0[0] = 1;
        assertWorst(Math.pow(5, -0.25), Plant.of(RationalMatrix.sparse(n, n, entries)), 1, x0);
    }

    /** Central differences carry a wave round the ring unchanged, and are far from a positive system. */
    @Test
    void aWaveIsCarriedRoundARing() {
        int n = 700;
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            entries.add(new Entry(i, (i + 1) % n, Rational.of(-300)));
            entries.add(new Entry(i, (i + n - 1) % n, Rational.of(300)));
        }
        assertWorst(1, Plant.of(RationalMatrix.sparse(n, n, entries)), 0, wave(n, n));
    }

    @Property(tries = 4, seed = "91")
    void aRandomSparsePlantAgreesWithTheOracle(@ForAll long seed) {
        var random = new Random(seed);
        int n = 20;
        var entries = new ArrayList<Entry>();
        for (int i = 0; i < n; i++) {
            entries.add(new Entry(i, i, Given.random(random, 9)));
            entries.add(new Entry(i, (i + 1 + random.nextInt(n - 1)) % n, Given.random(random, 30)));
        }
        Plant plant = Plant.of(RationalMatrix.sparse(n, n, entries));
        List<Rational> x0 = Given.randomVector(random, n, 1);
        var row = RationalMatrix.of(List.of(Given.randomVector(random, n, 1)));
        Verifier verifier =
                Verifier.prepare(plant, Constraints.none().withPolytope(row, List.of(Rational.of(-1000))), 1);
        Finding finding =
                verifier.summarize(Box.point(x0), Box.point()).findings().get(0);
        Rational value = Oracle.value(
                plant, row, x0, ((Verdict.Violated) finding.verdict()).witness().time());
        Rational max = finding.worst().max().orElseThrow();
        assertTrue(value.compareTo(max) <= 0
                && max.sub(value).compareTo(value.abs().max(Rational.of(1000)).mul(Given.number("1e-6"))) <= 0);
    }
}
