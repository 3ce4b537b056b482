package io.github.intersample.proofs.model;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import java.math.BigInteger;

/** A closed interval with exact ends. Its arithmetic is exact interval arithmetic. */
public record Bounds(Rational min, Rational max) {
    public static final Bounds ZERO = point(Rational.ZERO);

    public static Bounds point(Rational value) {
        return new Bounds(value, value);
    }

    public boolean isPoint() {
        return min.equals(max);
    }

    public boolean isZero() {
        return min.signum() == 0 && max.signum() == 0;
    }

    public Rational centre() {
        return isPoint() ? min : min.add(max).scaleB(-1);
    }

    public Rational radius() {
        return max.sub(min).scaleB(-1);
    }

    public Rational magnitude() {
        return min.abs().max(max.abs());
    }

    /** Returns the end at which a product with a factor of this sign is largest. */
    public Rational end(int sign) {
        return sign > 0 ? max : min;
    }

    public <I extends Enclosure<I>> I enclose(Precision<I> precision) {
        return isPoint() ? precision.enclose(min) : precision.enclose(min).convexHull(precision.enclose(max));
    }

    boolean holdsZero() {
        return min.signum() <= 0 && max.signum() >= 0;
    }

    Bounds add(Bounds other) {
        return new Bounds(min.add(other.min), max.add(other.max));
    }

    public Bounds mul(Bounds other) {
        return between(min.mul(other.min), min.mul(other.max)).hull(between(max.mul(other.min), max.mul(other.max)));
    }

    /** Takes a negative exponent only if 0 is outside. */
    Bounds pow(int exponent) {
        Bounds ends = between(pow(min, exponent), pow(max, exponent));
        return exponent % 2 == 0 && holdsZero() ? ends.hull(ZERO) : ends;
    }

    static Rational pow(Rational base, int exponent) {
        BigInteger above = base.numerator().pow(Math.abs(exponent));
        BigInteger below = base.denominator().pow(Math.abs(exponent));
        return exponent < 0 ? Rational.of(below, above) : Rational.of(above, below);
    }

    private Bounds hull(Bounds other) {
        return new Bounds(min.min(other.min), max.max(other.max));
    }

    private static Bounds between(Rational a, Rational b) {
        return new Bounds(a.min(b), a.max(b));
    }
}
