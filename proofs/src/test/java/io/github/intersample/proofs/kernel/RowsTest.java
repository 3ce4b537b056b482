package io.github.intersample.proofs.kernel;

import static io.github.intersample.proofs.Given.matrix;
import static io.github.intersample.proofs.Given.number;
import static io.github.intersample.proofs.Given.randomPlant;
import static io.github.intersample.proofs.Given.randomVector;
import static io.github.intersample.proofs.Given.vector;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Engine;
import io.github.intersample.proofs.Given;
import io.github.intersample.proofs.Oracle;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.search.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RowsTest {
    private static Rows of(IntervalMatrix<Interval> controls) {
        return coarse(controls).source();
    }

    private static CoarseRows coarse(IntervalMatrix<Interval> controls) {
        return CoarseRows.of(
                List.of(Spanned.span(Rational.ZERO, Rational.ONE, controls)),
                IntStream.range(0, controls.cols()).toArray());
    }

    private static Rational dot(List<Rational> a, List<Rational> b) {
        return IntStream.range(0, a.size())
                .mapToObj(j -> a.get(j).mul(b.get(j)))
                .reduce(Rational.ZERO, Rational::add);
    }

    private static CoarseBounds coarse(CoarseRows rows, List<Rational> sample) {
        var chunk = new Chunk(Spanned.block(Given.log(List.of(sample))));
        chunk.advance();
        var bounds = new CoarseBounds(1);
        bounds.compute(rows, chunk);
        return bounds;
    }

    private static void assertWithinRadius(Rational exact, CoarseBounds bounds) {
        if (Double.isFinite(bounds.radius[0])) {
            assertTrue(Rational.of(bounds.all.high[0]).sub(exact).abs().compareTo(Rational.of(bounds.radius[0])) <= 0);
        }
    }

    @Property(tries = 400, seed = "31")
    void theRadiusCoversRoundingUnderflowAndOverflow(@ForAll long seed) {
        var random = new Random(seed);
        int[] scales = {0, 0, -530, -1070, 510, 1010};
        int n = 1 + random.nextInt(8);
        int weightScale = scales[random.nextInt(scales.length)];
        int sampleScale = scales[random.nextInt(scales.length)];
        List<Rational> weights = random.doubles(n, -4, 4)
                .mapToObj(w -> Rational.of(Math.scalb(w, weightScale)))
                .toList();
        List<Rational> sample = randomVector(random, n, 5).stream()
                .map(z -> z.scaleB(sampleScale))
                .toList();
        CoarseRows rows = coarse(IntervalMatrix.of(Precision.binary64(), RationalMatrix.of(List.of(weights))));
        assertWithinRadius(dot(weights, sample), coarse(rows, sample));
    }

    @Test
    void theRadiusCoversTheWidthOfTheRows() {
        CoarseRows rows = coarse(IntervalMatrix.of(Precision.binary64(), matrix("1 -3"), matrix("2 -1")));
        assertWithinRadius(number("9"), coarse(rows, vector("3 -1")));
    }

    @Test
    void theRadiusCoversItsOwnRounding() {
        // The midpoints are 0, and every term after the first is lost in the sum of the radii.
        int n = 64;
        CoarseRows rows = coarse(IntervalMatrix.of(Precision.binary64(), 1, n, (i, j) -> Interval.of(-1, 1)));
        List<Rational> sample = IntStream.range(0, n)
                .mapToObj(j -> Rational.ONE.scaleB(j == 0 ? 0 : -54))
                .toList();
        double allowance = (n + 3) * 0x1p-52;
        assertTrue(coarse(rows, sample).radius[0] >= 1 + 2 * allowance);
    }

    @Test
    void theRadiusCoversASampleThatUnderflows() {
        CoarseRows rows = coarse(IntervalMatrix.of(new double[][] {{1e200}}));
        assertWithinRadius(number("1e-130"), coarse(rows, vector("1e-330")));
        assertTrue(Double.isFinite(coarse(rows, vector("1e-330")).radius[0]));
    }

    @Test
    void aSumThatOverflowsOnTheWayProvesNothing() {
        CoarseRows rows = coarse(IntervalMatrix.of(new double[][] {{-1, -1, 1, 1, 1}}));
        assertFalse(Double.isFinite(coarse(rows, vector("1e308 1e308 1e308 1e308 1e308")).radius[0]));
    }

    @Property(tries = 300, seed = "32")
    void halvingEnclosesThePeakOfTheControlValues(@ForAll long seed) {
        var random = new Random(seed);
        int degree = 2 + random.nextInt(25);
        // The control values of -(s - peak)^2 + 1, each of them exact to within an ulp.
        Rational peak = Rational.of(1 + random.nextInt(998)).div(Rational.of(1000));
        IntervalMatrix<Interval> controls = IntervalMatrix.of(
                Precision.binary64(),
                degree + 1,
                1,
                (i, j) -> Interval.of(Rational.ONE
                        .sub(peak.mul(peak))
                        .add(peak.mul(Rational.of(2L * i)).div(Rational.of(degree)))
                        .sub(Rational.of(i * (i - 1L)).div(Rational.of(degree * (degree - 1L))))));
        var subdivision = new Subdivision(of(controls));
        assertTrue(subdivision.load(List.of(Rational.ONE)));
        subdivision.bound(new RoundedConstraint(1, 1, 1, 0, 0), Double.NEGATIVE_INFINITY, 0);
        assertEquals(Status.UNDECIDED, subdivision.status());
        assertTrue(subdivision.upper >= 1 && subdivision.upper < 1 + 1e-12);
        Rational offset = Rational.of(subdivision.place).sub(peak);
        assertTrue(Rational.of(subdivision.lower).compareTo(Rational.ONE.sub(offset.mul(offset))) <= 0);
        assertTrue(subdivision.lower > 1 - 1e-12);
    }

    @Test
    void theIntegralCoversEveryMemberOfTheRows() {
        Rows integral = of(IntervalMatrix.of(Precision.binary64(), matrix("1; 1"), matrix("3; 3")))
                .integral();
        var subdivision = new Subdivision(integral);
        subdivision.load(List.of(Rational.ONE));
        subdivision.bound(RoundedConstraint.NONE, Double.POSITIVE_INFINITY, 0);
        assertTrue(subdivision.lower <= 1 && subdivision.upper >= 3);
    }

    @Property(tries = 40, seed = "33")
    void bothTilingsBoundTheQuantity(@ForAll long seed) {
        var random = new Random(seed);
        Plant plant = randomPlant(random, 2);
        RationalMatrix row = RationalMatrix.of(List.of(randomVector(random, 3, 2)));
        Kernel kernel = Kernel.prepare(Engine.constraint(plant, row, Rational.ONE), 1_000_000)
                .orElseThrow();
        List<Rational> sample = randomVector(random, 3, 2);
        for (Rows rows : List.of(kernel.coarse().source(), kernel.fine())) {
            int cell = random.nextInt(rows.weights.length);
            double s = random.nextInt(9) / 8.0;
            double[] controls = Arrays.stream(rows.weights[cell])
                    .mapToDouble(w -> IntStream.range(0, w.length)
                            .mapToDouble(
                                    j -> w[j] * sample.get(rows.components[j]).toDoubleUp())
                            .sum())
                    .toArray();
            for (int left = controls.length - 1; left > 0; left--) {
                for (int i = 0; i < left; i++) {
                    controls[i] = (1 - s) * controls[i] + s * controls[i + 1];
                }
            }
            double radius = rows.radius(IntStream.range(0, rows.spread.length)
                    .mapToDouble(j -> rows.spread[j]
                            * sample.get(rows.components[j]).abs().toDoubleUp())
                    .sum());
            double exact = Oracle.value(plant, row, sample, rows.time(cell, s)).toDoubleUp();
            assertEquals(exact, controls[0], radius * 2);
        }
    }
}
