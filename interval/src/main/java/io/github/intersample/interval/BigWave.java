package io.github.intersample.interval;

import java.math.BigInteger;
import java.math.RoundingMode;
import org.apfloat.Apfloat;

/** Sines, cosines and tangents at high precision. */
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
            return Formulas.sin(turns + 1 - peak, new BigApproximation(rest)).value();
        }
    }

    /** Encloses the wave that is 1 where the quadrant {@code peak} begins, over an interval that is not empty. */
    static BigInterval range(BigInterval x, int peak) {
        Digits digits = x.digits();
        BigInterval unit = digits.one().convexHull(digits.one().neg());
        double width = x.wid();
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

    /** Encloses the tangent over an interval that is not empty. */
    static BigInterval tan(BigInterval x) {
        Digits digits = x.digits();
        if (x.wid() > 4 || x.abs().upper().scale() > MAX_SCALE) {
            return digits.entire();
        }
        Reduced first = reduce(x.lower(), digits);
        if (x.isSingleton()) {
            return tan(x, first);
        }
        Reduced last = reduce(x.upper(), digits);
        return Quadrants.hasPole(Quadrants.entered(first.quadrant(), last.quadrant(), x.wid()))
                ? digits.entire()
                : tan(x.infPoint(), first).convexHull(tan(x.supPoint(), last));
    }

    private static BigInterval tan(BigInterval point, Reduced reduced) {
        Digits digits = point.digits();
        BigApproximation rest = new BigApproximation(point.lower().signum() < 0 ? reduced.rest.neg() : reduced.rest);
        return BigElementary.values(digits)
                .odd(
                        point,
                        1,
                        positive ->
                                digits.round(Formulas.tan(reduced.turns, rest).value()));
    }

    static BigInterval halfPi(Digits digits) {
        int places = digits.count() + 8;
        BigInteger units = Pi.half(BigInteger.TEN.pow(places));
        return digits.enclose(
                Apfloats.of(units.subtract(BigInteger.TWO), -places), Apfloats.of(units.add(BigInteger.TWO), -places));
    }

    private static Reduced reduce(Apfloat x, Digits digits) {
        Digits working = digits.plus(BigElementary.GUARD);
        if (x.signum() == 0 || Apfloats.log2(x) < -0.4) {
            return new Reduced(0, working.enclose(x));
        }
        // Beside a multiple of pi/2 the subtraction cancels, but never to zero: more digits always help.
        for (long spare = 8; ; spare *= 2) {
            Digits wide = working.plus(x.scale() + spare);
            var exact = new BigInterval(wide, x, x);
            BigInterval quarter = halfPi(wide);
            BigInteger turns = Apfloats.toBigDecimal(exact.div(quarter).lower())
                    .setScale(0, RoundingMode.HALF_EVEN)
                    .toBigInteger();
            BigInterval rest = exact.sub(quarter.mul(wide.enclose(Apfloats.of(turns, 0))));
            if (rest.disjoint(wide.zero()) && rest.sub(rest).log2Magnitude() < rest.log2Magnitude() - working.bits()) {
                return new Reduced(turns.intValue() & 3, working.round(rest));
            }
        }
    }
}
