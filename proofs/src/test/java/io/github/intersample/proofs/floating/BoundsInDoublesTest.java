package io.github.intersample.proofs.floating;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Rational;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Each bound against exact arithmetic. */
class BoundsInDoublesTest {
    /** Added two at a time to the first, each pair of small terms would be lost. */
    @Test
    void aLongDenseProductStaysWithinItsFewRoundings() {
        int rows = 1001;
        var ones = new Sparse.Builder(rows, 24);
        for (int k = 0; k < rows * 24; k++) {
            ones.add(k / 24, k % 24, 1);
        }
        double[] factors = new double[rows];
        Arrays.fill(factors, 0x1p-54);
        factors[0] = 1;
        var product = new RowProduct(ones.build());
        double excess = product.times(factors)[0] - 1;
        assertTrue(Math.abs(excess - 1000 * 0x1p-54) <= product.gamma(0, 0));
        assertTrue(product.gamma(0, 0) < Up.gamma(70));
    }

    private static Rational exact(double value) {
        return Rational.of(value);
    }

    @Test
    void anUpperBoundCoversRoundingAndUnderflow() {
        double[] a = new double[1000];
        Arrays.fill(a, 0x1p-27);
        a[0] = 1;
        assertTrue(
                exact(Up.dot(a, a)).compareTo(Rational.ONE.add(Rational.of(999).scaleB(-54))) >= 0);
        assertTrue(Up.dot(new double[] {1e-200}, new double[] {1e-200}) > 0);
        assertTrue(Up.ball(1, 0x1p-60).inf() < 1 && Up.ball(1, 0x1p-60).sup() > 1);
        assertEquals(Interval.ENTIRE, Up.ball(Double.NaN, 0));
    }

    /** A smooth row against second differences with entries that are no doubles. */
    @Property(tries = 50, seed = "81")
    void theCompensatedProductSurvivesCancellation(@ForAll long seed) {
        var random = new Random(seed);
        Rational stiffness = Rational.of(1 + random.nextInt(1_000_000)).div(Rational.of(7));
        List<Rational> column =
                List.of(stiffness, stiffness.mul(Rational.of(-2)), stiffness.add(Rational.parse("1e-12")));
        var high = new Sparse.Builder(3, 1);
        var low = new Sparse.Builder(3, 1);
        double[] row = random.doubles(3, 1, 1 + 1e-9).toArray();
        Rational sum = Rational.ZERO;
        for (int i = 0; i < 3; i++) {
            high.add(i, 0, column.get(i).toDoubleDown());
            low.add(i, 0, column.get(i).sub(exact(column.get(i).toDoubleDown())).toDoubleDown());
            sum = sum.add(column.get(i).mul(exact(row[i])));
        }
        double[] product = new double[1];
        new CompensatedProduct(high.build(), low.build()).times(row, product);
        double allowed =
                Up.UNIT * Math.abs(product[0]) + CompensatedProduct.GAIN * Up.gamma(6) * 4 * stiffness.toDoubleUp();
        assertTrue(exact(product[0]).sub(sum).abs().compareTo(exact(allowed)) <= 0);
    }

    @Test
    void theCompensatedProductKeepsWhatASumLoses() {
        var column = new Sparse.Builder(3, 1);
        IntStream.range(0, 3).forEach(i -> column.add(i, 0, i < 2 ? 1 : -1));
        double[] product = new double[1];
        new CompensatedProduct(column.build(), column.build().times(0)).times(new double[] {1, 0x1p-60, 1}, product);
        assertEquals(0x1p-60, product[0]);
    }

    /** Integer matrices of low rank, which a plain factorization often takes for definite. */
    @Property(tries = 200, seed = "82")
    void aSingularMatrixIsNeverProvedPositive(@ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int n) {
        var random = new Random(seed);
        double[][] factor = new double[n][];
        Arrays.setAll(
                factor,
                i -> i == 0
                        ? new double[n]
                        : random.ints(n, -99, 100).asDoubleStream().toArray());
        Sparse gram = Sparse.of(Dense.mul(Dense.transpose(factor), factor));
        Sparse none = new Sparse.Builder(n, n).build();
        assertFalse(Cholesky.provesPositive(gram, none));
        Sparse ones = Sparse.of(Dense.plusIdentity(new double[n][n]));
        assertTrue(Cholesky.provesPositive(gram.add(ones), none));
        assertFalse(Cholesky.provesPositive(gram.add(ones), ones));
    }

    @Test
    void aLongChainIsOrderedIntoABandAndSolved() {
        int n = 40_000;
        var chain = new Sparse.Builder(n, n);
        for (int i = 0; i < n; i++) {
            // Neighbours are half of the matrix apart.
            int at = i / 2 + i % 2 * (n / 2);
            int next = (i + 1) / 2 + (i + 1) % 2 * (n / 2);
            chain.add(at, at, 3);
            if (i + 1 < n) {
                chain.add(at, next, -1);
                chain.add(next, at, -1);
            }
        }
        Sparse matrix = chain.build();
        double[] x = new Random(1).doubles(n).toArray();
        assertArrayEquals(x, Cholesky.of(matrix).orElseThrow().solve(matrix.apply(x)), 1e-12);
    }

    @Test
    void aSmallGainIsClosedAndALargeOneIsNot() {
        double[] z = SmallGain.solve(new double[] {1, 0}, new double[][] {{0, 0.5}, {0.5, 0}})
                .orElseThrow();
        assertTrue(z[0] > 4 / 3.0 && z[1] > 2 / 3.0 && z[0] < 1.5);
        for (double gain : new double[] {1, 2, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertTrue(
                    SmallGain.solve(new double[] {0}, new double[][] {{gain}}).isEmpty());
        }
    }

    @Test
    void extentsCoverWhatRoundingHides() {
        // The control values of (1 - 2 s)^30 are 1 and -1, and its coefficients add up to 3^30.
        double[][] powers = new double[31][];
        Arrays.setAll(powers, k -> new double[] {k == 0 ? 1 : -2 * powers[k - 1][0] * (31 - k) / k});
        var hidden = new Extents(powers, 30);
        double allowance = 60 * Up.UNIT * Math.pow(3, 30);
        assertTrue(
                hidden.highest[0] >= allowance && hidden.area[0] >= allowance && hidden.variation[0] >= 60 * allowance);
        var line = new Extents(new double[][] {{-1}, {2}}, 1);
        assertEquals(
                List.of(1.0, 1.0, 2.0),
                DoubleStream.of(line.highest[0], line.area[0], line.variation[0])
                        .map(Math::floor)
                        .boxed()
                        .toList());
    }

    @Test
    void closeChangesOfSignAreAllFound() {
        // The control values of (s - 0.5) (s - 0.5001).
        List<Double> roots = Casteljau.signChanges(new double[] {0.25005, -0.25, 0.24995}, 0);
        assertArrayEquals(
                new double[] {0.5, 0.5001},
                roots.stream().mapToDouble(Double::doubleValue).toArray(),
                1e-10);
    }
}
