package io.github.intersample.expm;

import static io.github.intersample.expm.Reference.assertHolds;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.BigInterval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.testkit.MatrixArbitraries;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FixedExponentialTest {
    @Provide
    Arbitrary<RationalMatrix> matrices() {
        return Arbitraries.of(1, 2, 3, 5).flatMap(n -> MatrixArbitraries.exact(n, n));
    }

    @Property(seed = "1", tries = 40, edgeCases = EdgeCasesMode.NONE)
    void exactMatricesKeepEveryDigit(
            @ForAll("matrices") RationalMatrix a, @ForAll @IntRange(min = 2, max = 40) int digits) {
        var result = Expm.exp(IntervalMatrix.of(Precision.digits(digits), a));
        assertHolds(Reference.exp(a)::get, result);
        assertTrue(Extent.of(result).knownBits() > result.precision().bits() - 3 || digits < 4, result::toString);
    }

    @Test
    void entriesOfVeryDifferentSizesKeepTheirDigits() {
        Precision<BigInterval> p = Precision.digits(30);
        for (String rate : new String[] {"-30", "-100", "-3000"}) {
            var result = Expm.exp(IntervalMatrix.of(p, RationalMatrix.parse(rate + " 1", "0 -1")));
            BigInterval ratio = result.get(0, 0).div(p.parse(rate).exp());
            assertTrue(ratio.contains(1) && ratio.wid() < 1e-24 && result.isZero(1, 0), ratio::toString);
        }
    }

    /** Rounding to the digits would hide a wrong radius, so this holds the balls themselves against integers. */
    @Property(seed = "2", tries = 60)
    void productsHoldTheirCorners(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 5) int limbs,
            @ForAll @IntRange(min = 1, max = 40) int n) {
        var random = new Random(seed);
        int unit = FixedMatrix.smallUnit(limbs);
        BigInteger[] mid = new BigInteger[n * n];
        BigInteger[] member = new BigInteger[n * n];
        double[] rad = new double[n * n];
        boolean signed = random.nextBoolean();
        Arrays.fill(rad, random.nextBoolean() ? 1 : 0x1p40);
        for (int at = 0; at < n * n; at++) {
            BigInteger size = new BigInteger(-unit - 3 - (random.nextInt(4) == 0 ? 80 : 0), random);
            mid[at] = signed && random.nextBoolean() ? size.negate() : size;
            member[at] = mid[at].add(BigInteger.valueOf((long) rad[at]));
        }
        FixedMatrix x = FixedMatrix.of(n, n, limbs, mid, rad);
        for (FixedMatrix square : new FixedMatrix[] {x.mul(x), x.square()}) {
            for (int j = 0; j < n; j++) {
                BigInteger exact = BigInteger.ZERO;
                for (int k = 0; k < n; k++) {
                    exact = exact.add(member[k].multiply(member[k * n + j]));
                }
                Rational error = Rational.of(exact, BigInteger.ONE)
                        .scaleB(2 * unit - square.unit)
                        .sub(Rational.of(square.midpoint(0, j), BigInteger.ONE));
                assertTrue(error.abs().compareTo(Rational.of(square.radius(0, j))) <= 0);
            }
        }
    }
}
