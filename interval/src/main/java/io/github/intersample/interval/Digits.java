package io.github.intersample.interval;

import java.math.BigInteger;
import org.apfloat.Apfloat;

/** The format of {@link BigInterval}: decimal floating point with so many significant digits. */
record Digits(int count) implements Precision<BigInterval> {
    @Override
    public int bits() {
        // The constant is just below log2(10).
        return 1 + (int) ((count - 1) * 3_321_928L / 1_000_000);
    }

    @Override
    public BigInterval enclose(Rational value) {
        BigInteger top = value.numerator();
        BigInteger bottom = value.denominator();
        if (bottom.equals(BigInteger.ONE) && top.bitLength() < 63) {
            return enclose(Apfloats.of(top.longValue()));
        }
        // The quotient has more digits than are kept, and one more digit records a remainder: it rounds like the value.
        int places = count + 3 - (int) ((top.bitLength() - bottom.bitLength()) * StrictMath.log10(2));
        BigInteger power = BigInteger.TEN.pow(Math.abs(places));
        BigInteger[] division = places >= 0
                ? top.multiply(power).divideAndRemainder(bottom)
                : top.divideAndRemainder(bottom.multiply(power));
        BigInteger marked = division[0].multiply(BigInteger.TEN).add(BigInteger.valueOf(division[1].signum()));
        return enclose(Apfloats.of(marked, -places - 1L));
    }

    @Override
    public BigInterval enclose(double value) {
        return enclose(Apfloats.of(Interval.point(value).inf()));
    }

    @Override
    public BigInterval enclose(Enclosure<?> x) {
        if (x instanceof BigInterval big) {
            return round(big);
        }
        return x.isEmpty() ? empty() : enclose(end(x.inf()), end(x.sup()));
    }

    private static Apfloat end(double value) {
        return Double.isFinite(value) ? Apfloats.of(value) : Apfloats.infinity(value < 0 ? -1 : 1);
    }

    BigInterval enclose(Apfloat value) {
        return enclose(value, value);
    }

    /** Rounds the exact ends of an interval that is not empty outward. */
    BigInterval enclose(Apfloat lo, Apfloat hi) {
        return new BigInterval(this, DecimalRounding.DOWN.round(lo, count), DecimalRounding.UP.round(hi, count));
    }

    /** Rounds an interval of any precision outward to this one. */
    BigInterval round(BigInterval x) {
        return x.isEmpty() ? empty() : enclose(x.lower(), x.upper());
    }

    Digits plus(long guard) {
        return new Digits(Math.toIntExact(count + guard));
    }

    @Override
    public BigInterval zero() {
        return new BigInterval(this, Apfloats.ZERO, Apfloats.ZERO);
    }

    @Override
    public BigInterval one() {
        return new BigInterval(this, Apfloats.ONE, Apfloats.ONE);
    }

    @Override
    public BigInterval entire() {
        return new BigInterval(this, Apfloats.NEGATIVE_INFINITY, Apfloats.INFINITY);
    }

    @Override
    public BigInterval empty() {
        return new BigInterval(this, Apfloats.INFINITY, Apfloats.NEGATIVE_INFINITY);
    }

    @Override
    public String toString() {
        return count + " digits";
    }
}
