package io.github.intersample.proofs.floating;

import io.github.intersample.interval.Interval;

/** Turns binary64 results that were rounded to nearest into upper bounds. */
public final class Up {
    /** The relative error of one rounding. */
    public static final double UNIT = 0x1p-53;

    /** Covers {@code 2^74} underflows, each of which loses at most {@code 2^-1075}. It is normal, and so fast. */
    public static final double TINY = 0x1p-1000;

    private Up() {}

    /**
     * Bounds a sum of products of numbers that are not negative, given its rounded value. No term may have met more than
     * {@code 2^26} roundings, and no product that underflowed may have been multiplied by more than {@code 2^40}.
     */
    public static double of(double rounded) {
        return rounded * (1 + 0x1p-26) + TINY;
    }

    /** Bounds the relative error of so many roundings in a row, up to {@code 2^40}. */
    public static double gamma(double roundings) {
        return roundings * UNIT * (1 + 0x1p-12);
    }

    /** Bounds the product of two vectors without negative entries. */
    public static double dot(double[] a, double[] b) {
        return of(Dense.dot(a, b));
    }

    public static double exp(double x) {
        return x == 0 ? 1 : Interval.point(x).exp().sup();
    }

    /** Encloses a value that is within a radius of a double. Overflow and NaN give the whole line. */
    public static Interval ball(double centre, double radius) {
        if (!(Math.abs(centre) + radius < Double.POSITIVE_INFINITY)) {
            return Interval.ENTIRE;
        }
        return radius == 0
                ? Interval.point(centre)
                : Interval.of(Math.nextDown(centre - radius), Math.nextUp(centre + radius));
    }
}
