package io.github.intersample.interval;

import java.math.BigInteger;
import java.math.RoundingMode;
import org.apfloat.Apfloat;

/** Sines and cosines at high precision. */
final class BigWave {
    /** Reducing an argument takes pi to as many digits as stand before its point. */
    private static final int MAX_SCALE = 6000;

    private BigWave() {}

    /** An argument as whole quarter turns, modulo 4, and a rest of certain sign within about pi/4 of zero. */
    private record Reduced(int turns, BigInterval rest) {
        int quadrant() {
            return (rest.lower().signum() < 0 ? turns - 1 : turns) & 3;
        }

        BigInterval wave(int peak) {
            int phase = (turns - peak) & 3;
            BigInterval u = rest.sqr().scaleB(-1).neg();
            BigInterval value = phase % 2 == 0 ? Series.COS.at(u) : rest.mul(Series.SIN.at(u));
            return phase == 1 || phase == 2 ? value.neg() : value;
        }
    }

    /** Encloses the wave that is 1 where the quadrant {@code peak} begins, over an interval that is not empty. */
    static BigInterval range(BigInterval x, int peak) {
        Digits digits = x.digits();
        BigInterval unit = digits.one().convexHull(digits.one().neg());
        double width =
                Decimals.toDoubleUp(DecimalRounding.UP.add(x.upper(), x.lower().negate(), 5));
        if (width > 7 || x.abs().upper().scale() > MAX_SCALE) {
            return unit;
        }
        Reduced first = reduce(x.lower(), digits);
        BigInterval range = first.wave(peak);
        if (!x.isSingleton()) {
            Reduced last = reduce(x.upper(), digits);
            int entered = Quadrants.entered(first.quadrant(), last.quadrant(), width);
            range = range.convexHull(last.wave(peak));
            range = Quadrants.has(entered, peak) ? range.convexHull(unit.supPoint()) : range;
            range = Quadrants.has(entered, peak + 2) ? range.convexHull(unit.infPoint()) : range;
        }
        return digits.round(range.intersection(unit));
    }

    private static Reduced reduce(Apfloat x, Digits digits) {
        Digits working = digits.plus(BigElementary.GUARD);
        if (x.signum() == 0 || Decimals.log2(x) < -0.4) {
            return new Reduced(0, working.enclose(x));
        }
        // Beside a multiple of pi/2 the subtraction cancels, but never to zero: more digits always help.
        for (long spare = 8; ; spare *= 2) {
            Digits wide = working.plus(x.scale() + spare);
            var exact = new BigInterval(wide, x, x);
            BigInterval quarter = Pi.half(wide);
            BigInteger turns = Decimals.toBigDecimal(exact.div(quarter).lower())
                    .setScale(0, RoundingMode.HALF_EVEN)
                    .toBigInteger();
            BigInterval rest = exact.sub(quarter.mul(wide.enclose(Decimals.of(turns, 0))));
            if (rest.disjoint(wide.zero()) && rest.sub(rest).log2Magnitude() < rest.log2Magnitude() - working.bits()) {
                return new Reduced(turns.intValue() & 3, working.round(rest));
            }
        }
    }
}
