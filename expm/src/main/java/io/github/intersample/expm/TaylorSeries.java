package io.github.intersample.expm;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import java.util.ArrayList;
import java.util.List;

/** The series of {@code exp(X) - I} by the scheme of Paterson and Stockmeyer, for {@code X} of a norm up to about 1. */
final class TaylorSeries<I extends Enclosure<I>> {
    private final Precision<I> precision;

    /** {@code X} to {@code X^q}. */
    private final List<IntervalMatrix<I>> powers = new ArrayList<>();

    private final List<I> norms = new ArrayList<>();

    /** Computes as many powers as suit a remainder of about {@code 2^-bits}. */
    TaylorSeries(IntervalMatrix<I> x, int bits) {
        precision = x.precision();
        powers.add(x);
        norms.add(x.normInf());
        int q = (int) Math.round(Math.sqrt(chooseOrder(norms, bits)));
        for (int k = 2; k <= q; k++) {
            // Halves keep the chain of products, along which radii grow, short.
            powers.add(powers.get(k / 2 - 1).mul(powers.get(k - k / 2 - 1)));
            norms.add(powers.get(k - 1).normInf());
        }
    }

    /** Estimates how often {@code X} can be doubled before the norm of its highest power passes 1. */
    double headroom() {
        return -norms.get(norms.size() - 1).log2Magnitude() / norms.size();
    }

    /** Encloses {@code exp(2^doublings X) - I}, with a remainder of about {@code 2^-bits}. */
    IntervalMatrix<I> expm1(int doublings, int bits) {
        int q = powers.size();
        var scaledNorms = new ArrayList<I>();
        for (int k = 1; k <= q; k++) {
            scaledNorms.add(norms.get(k - 1).scaleB(doublings * k));
        }
        int order = chooseOrder(scaledNorms, bits);
        I remainder = TaylorRemainder.bound(scaledNorms, order);
        return TaylorRemainder.addTo(polynomial(doublings, order), remainder, powers.get(0));
    }

    private IntervalMatrix<I> polynomial(int doublings, int order) {
        int q = powers.size();
        int n = powers.get(0).rows();
        var coefficients = new ArrayList<I>();
        I coefficient = precision.one();
        for (int k = 1; k <= order; k++) {
            coefficient = coefficient.scaleB(doublings).div(precision.enclose(k));
            coefficients.add(coefficient);
        }
        // With each power as one long row, a linear combination of them is a matrix product.
        var flat = new ArrayList<IntervalMatrix<I>>();
        for (IntervalMatrix<I> power : powers) {
            flat.add(power.reshape(1, n * n));
        }
        IntervalMatrix<I> groups = IntervalMatrix.of(precision, order / q, q, (b, i) -> coefficients.get(b * q + i))
                .mul(IntervalMatrix.stack(flat));
        IntervalMatrix<I> sum = groups.row(groups.rows() - 1).reshape(n, n);
        for (int b = groups.rows() - 2; b >= 0; b--) {
            sum = sum.mul(powers.get(q - 1)).add(groups.row(b).reshape(n, n));
        }
        return sum;
    }

    /** Estimates the lowest multiple of the number of norms that, as the order, leaves less than {@code 2^-bits}. */
    private static <I extends Enclosure<I>> int chooseOrder(List<I> norms, int bits) {
        int q = norms.size();
        double perGroup = norms.get(q - 1).log2Magnitude();
        // The first term left out is 2^exponent * fraction, which a double alone could not hold.
        double exponent = norms.get(0).log2Magnitude();
        double fraction = 1;
        int order = 0;
        do {
            for (int i = 0; i < q; i++) {
                order++;
                fraction /= order + 1;
            }
            int shift = Math.getExponent(fraction);
            fraction = Math.scalb(fraction, -shift);
            exponent += perGroup + shift;
        } while (exponent > -bits);
        return order;
    }
}
