package io.github.intersample.interval;

import org.apfloat.Apfloat;

/**
 * A running sum of products of high-precision intervals that is rounded once, at the end. Rounding costs more than a
 * product, and cancellation loses nothing. Only a sum of terms of wildly different sizes is shortened on the way,
 * outward.
 *
 * <p>The running sum keeps {@code 3 p + 40} digits for a result of {@code p}.
 */
final class ProductSum {
    private final Digits digits;
    private final int kept;
    private Apfloat lo = Apfloats.ZERO;
    private Apfloat hi = Apfloats.ZERO;
    private boolean empty;

    /** Starts at zero. */
    ProductSum(Precision<BigInterval> precision) {
        this.digits = (Digits) precision;
        this.kept = 3 * digits.count() + 40;
    }

    /** Adds {@code x y}. */
    void add(BigInterval x, BigInterval y) {
        if (x.isEmpty() || y.isEmpty()) {
            empty = true;
        } else if (!x.isZero() && !y.isZero()) {
            BigInterval product = x.exactProduct(y);
            lo = DecimalRounding.DOWN.add(lo, product.lower(), kept);
            hi = DecimalRounding.UP.add(hi, product.upper(), kept);
        }
    }

    /** Encloses the sum so far. */
    BigInterval result() {
        return empty ? digits.empty() : digits.enclose(lo, hi);
    }
}
