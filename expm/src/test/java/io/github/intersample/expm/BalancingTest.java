package io.github.intersample.expm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.expm.internal.SparseBalancing;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.RationalMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BalancingTest {
    private static void assertBalancesTo(double norm, String... rows) {
        var m = IntervalMatrix.of(Precision.digits(10), RationalMatrix.parse(rows));
        var balanced = Balancing.apply(m, Balancing.exponents(m), 1);
        assertTrue(balanced.normInf().sup() <= norm, balanced::toString);
    }

    @Test
    void removesUnits() {
        assertBalancesTo(3, "0 1e9", "-1e-9 -1");
        assertBalancesTo(3, "0 1e900", "-1e-900 -1");
        assertBalancesTo(2048, "0 1", "-1e6 0");
    }

    @Test
    void shrinksOneWayCouplings() {
        assertBalancesTo(2, "0 1e6 0", "0 0 1e6", "0 0 0");
        assertBalancesTo(2, "0 1e12", "0 -1");
    }

    @Test
    void weakCouplingsKeepTheirDigits() {
        for (String weak : List.of("1e-10", "1e-30", "1e-300")) {
            assertCorner(weak, 0, 1, "-1 " + weak, "0 -1");
            assertCorner(weak, 1, 2, "-1 0 1", "0 -1 " + weak, "0 0 -1");
            assertCorner(weak, 0, 2, "-1 1 " + weak, "0 -1 0", "0 0 -1");
        }
        assertCorner("0.5e-200", 0, 2, "-1 1e-100 0", "0 -1 1e-100", "0 0 -1");
        assertCorner("1e-30", 0, 1, "-1 1e-30", "1e-30 -1");
    }

    private static void assertCorner(String timesE, int row, int col, String... rows) {
        Interval corner = Expm.exp(IntervalMatrix.of(Precision.binary64(), RationalMatrix.parse(rows)))
                .get(row, col);
        Interval expected = Interval.parse(timesE).div(Interval.ONE.exp());
        assertTrue(!corner.disjoint(expected) && corner.wid() < 1e-13 * corner.mig(), corner::toString);
    }

    @Test
    void findsOneChangeOfUnitsInALongChain() {
        int n = 100_000;
        int[] rowStart =
                IntStream.rangeClosed(0, n).map(i -> Math.min(i, n - 1)).toArray();
        int[] columns = IntStream.range(1, n).toArray();
        double[] entries = new double[n - 1];
        Arrays.fill(entries, 0.5);
        entries[n / 3] = 0x1p100;
        entries[n / 2] = 0x1p-100;
        int[] e = SparseBalancing.exponents(rowStart, columns, entries, 1000);
        for (int i = 0; i < n - 1; i++) {
            double scaled = Math.scalb(entries[i], e[i + 1] - e[i]);
            assertTrue(scaled <= 1 && scaled >= 0x1p-10, "entry " + i);
        }
        int[] limited = SparseBalancing.exponents(rowStart, columns, entries, 60);
        assertTrue(Arrays.stream(limited).allMatch(exponent -> exponent >= -60 && exponent <= 0));
    }

    @Test
    void scalesTheInputAndLeavesThePlant() {
        var m = IntervalMatrix.of(new double[][] {{-1, 1, 0}, {-1, -1, 1024}, {0, 0, 0}});
        assertArrayEquals(new int[] {0, 0, -10}, Balancing.exponents(m));
    }

    @Test
    void leavesLongChainsAndSmallMatricesAlone() {
        var chain = IntervalMatrix.of(Precision.binary64(), 100, 100, (i, j) -> Interval.point(j == i + 1 ? 4 : 0));
        assertArrayEquals(new int[100], Balancing.exponents(chain));
        assertArrayEquals(new int[2], Balancing.exponents(IntervalMatrix.of(new double[][] {{0, 1}, {1e-9, 0}})));
    }
}
