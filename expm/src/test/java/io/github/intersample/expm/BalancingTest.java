package io.github.intersample.expm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.RationalMatrix;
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
