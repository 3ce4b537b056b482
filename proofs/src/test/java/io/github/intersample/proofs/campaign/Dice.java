package io.github.intersample.proofs.campaign;

import io.github.intersample.interval.Rational;
import java.math.BigDecimal;
import java.util.Random;
import java.util.SplittableRandom;

/** The random choices of one problem, which depend on the seed and the problem's number alone. */
final class Dice {
    private final Random random;

    Dice(long seed, long number) {
        // Neighbouring seeds of Random start alike, so mix them first.
        random = new Random(new SplittableRandom((seed << 32) + number).nextLong());
    }

    static Rational tenTo(int exponent) {
        return Rational.of(BigDecimal.ONE.scaleByPowerOfTen(exponent));
    }

    /** Both ends are included. */
    int between(int from, int to) {
        return from + random.nextInt(to - from + 1);
    }

    boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    /** Returns a decimal of so many places from -1 to 1 that is not 0. */
    Rational decimal(int places) {
        int steps = BigDecimal.TEN.pow(places).intValueExact();
        return Rational.of(BigDecimal.valueOf(between(1, steps) * (oneIn(2) ? 1L : -1L), places));
    }

    /** Returns a number of three digits between the two powers of ten. */
    Rational magnitude(int from, int to) {
        return Rational.of(between(100, 999)).mul(tenTo(between(from, to - 1) - 2));
    }
}
