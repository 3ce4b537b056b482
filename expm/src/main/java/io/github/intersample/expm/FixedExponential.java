package io.github.intersample.expm;

import io.github.intersample.interval.BigInterval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.internal.DecimalEnds;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Scaling and squaring of a narrow high-precision matrix on {@link FixedMatrix}es with guard bits. One unit cannot
 * serve entries of wildly different sizes, so it declines unless its own rounding shows in no entry of the result.
 *
 * <p>Before it declines, it tries once more with more limbs.
 */
final class FixedExponential {
    /** The bits for rounding errors, and for entries that come out smaller than the rest. */
    private static final int GUARD = 30;

    /** The series ends where its remainder is at most two to this power of units. */
    private static final int REMAINDER = 6;

    /** Limits the squares, the limbs held at once, and the exponent of a unit. */
    private static final int MOST_SQUARES = 256;

    private static final double MOST_LIMBS = 1.5e7;
    private static final int MOST_EXPONENT = 100_000;

    private final IntervalMatrix<BigInterval> m;
    private final DecimalEnds ends;
    private final int n;
    private final int bits;
    private final int scaling;
    private final int extraBits;
    private final Paths paths;

    private FixedExponential(IntervalMatrix<BigInterval> m, int scaling, int extraBits) {
        this.m = m;
        this.ends = (DecimalEnds) m;
        this.n = m.rows();
        this.bits = m.precision().bits();
        this.scaling = scaling;
        this.extraBits = extraBits;
        this.paths = new Paths(m);
    }

    /**
     * Encloses {@code exp(m / 2^i)} for {@code i} from 0 to {@code levels}, or declines.
     *
     * @param log2Norm an estimate
     * @param extraBits how far below the diagonal an entry may matter that is zero in {@code m}
     */
    static Optional<List<IntervalMatrix<BigInterval>>> levels(
            IntervalMatrix<BigInterval> m, double log2Norm, int levels, int extraBits) {
        double scaling = Math.max(levels, Math.ceil(log2Norm + 0.01));
        int bits = m.precision().bits();
        if (!Double.isFinite(log2Norm) || scaling > MOST_SQUARES) {
            return Optional.empty();
        }
        var exponential = new FixedExponential(m, (int) scaling, extraBits);
        int needed = bits + GUARD + 2 * (int) scaling + Math.min(extraBits, 4 * bits);
        int limbs = Math.max(2, (needed + Limbs.BITS - 1) / Limbs.BITS);
        return exponential.attempt(limbs, levels).or(() -> exponential.attempt(limbs + Math.min(limbs, 8), levels));
    }

    private Optional<List<IntervalMatrix<BigInterval>>> attempt(int limbs, int levels) {
        int fraction = -FixedMatrix.smallUnit(limbs);
        int q = (int) Math.round(Math.sqrt(fraction / (StrictMath.log(fraction) + 1)));
        if (3.0 * q * n * n * limbs > MOST_LIMBS) {
            return Optional.empty();
        }
        Optional<FixedMatrix> x = read(limbs, fraction).filter(scaled -> scaled.norm() <= 1);
        if (x.isEmpty()) {
            return Optional.empty();
        }
        var result = new ArrayList<IntervalMatrix<BigInterval>>();
        FixedMatrix power = series(x.get(), q, limbs);
        for (int level = scaling; Math.abs(power.unit) < MOST_EXPONENT; level--) {
            if (level <= levels) {
                Optional<IntervalMatrix<BigInterval>> written = write(power);
                if (written.isEmpty()) {
                    break;
                }
                result.add(written.get());
            }
            if (level == 0) {
                Collections.reverse(result);
                return Optional.of(List.copyOf(result));
            }
            power = power.square();
        }
        return Optional.empty();
    }

    /** Encloses {@code m / 2^scaling}, unless it is wide. */
    private Optional<FixedMatrix> read(int limbs, int fraction) {
        BigInteger[] mid = new BigInteger[n * n];
        double[] rad = new double[n * n];
        Arrays.fill(mid, BigInteger.ZERO);
        Arrays.fill(rad, 1);
        int shift = fraction - scaling;
        var scale = new BigDecimal(BigInteger.ONE.shiftLeft(shift));
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (m.isZero(i, j)) {
                    continue;
                }
                BigDecimal lower = ends.lower(i, j);
                BigDecimal upper = ends.upper(i, j);
                BigInteger lo = floor(lower.multiply(scale));
                BigInteger hi = lower.compareTo(upper) == 0 ? lo : floor(upper.multiply(scale));
                BigInteger width = hi.subtract(lo);
                if (width.bitLength() > Math.min(shift - bits / 2, 900) || lo.bitLength() > fraction + 1) {
                    return Optional.empty();
                }
                mid[i * n + j] = lo.add(width.shiftRight(1));
                rad[i * n + j] = Math.nextUp(Math.nextUp(width.doubleValue()) / 2 + 2);
            }
        }
        return Optional.of(FixedMatrix.of(n, n, limbs, mid, rad));
    }

    private static BigInteger floor(BigDecimal x) {
        // The smallest numbers have 200,000 zeros after the point.
        return x.scale() > x.unscaledValue().bitLength()
                ? BigInteger.valueOf(Math.min(0, x.signum()))
                : x.setScale(0, RoundingMode.FLOOR).unscaledValue();
    }

    /**
     * Encloses the exponential of a matrix of a norm up to 1, as Paterson and Stockmeyer do. Past the order {@code m = b
     * q}, the terms sum to at most {@code 2 |X^q|^b / (m + 1)!}.
     */
    private FixedMatrix series(FixedMatrix x, int q, int limbs) {
        var powers = new ArrayList<>(List.of(x));
        for (int k = 2; k <= q; k++) {
            powers.add(powers.get(k / 2 - 1).mul(powers.get(k - k / 2 - 1)));
        }
        FixedMatrix highest = powers.get(q - 1);
        int gain = Math.max(0, -Math.getExponent(highest.norm()) - 1);
        // Rounding down after each division gives the rounded 1 / k!.
        var coefficients = new ArrayList<BigInteger>();
        BigInteger next = BigInteger.ONE.shiftLeft(-x.unit);
        int groups = 0;
        do {
            for (int i = 0; i < q; i++) {
                coefficients.add(next);
                next = next.divide(BigInteger.valueOf(coefficients.size() + 1));
            }
            groups++;
        } while (next.bitLength() + 1 - gain * groups > REMAINDER);
        double[] radii = new double[coefficients.size()];
        Arrays.fill(radii, 1);
        FixedMatrix sums = FixedMatrix.of(groups, q, limbs, coefficients.toArray(BigInteger[]::new), radii)
                .mul(FixedMatrix.flatten(powers));
        FixedMatrix sum = sums.unflatten(groups - 1, n);
        for (int b = groups - 2; b >= 0; b--) {
            sum = sum.mul(highest).add(sums.unflatten(b, n));
        }
        return sum.plusIdentity(1 << REMAINDER);
    }

    /** Rounds outward to the matrix's precision, unless the guard bits were too few for some entry. */
    private Optional<IntervalMatrix<BigInterval>> write(FixedMatrix power) {
        int[] diagonal = new int[n];
        Arrays.setAll(diagonal, i -> power.midpoint(i, i).bitLength());
        int places = (int) Math.max(0, 1 - power.unit * 0.30103);
        BigInteger scale = BigInteger.TEN.pow(places);
        BigDecimal[] lower = new BigDecimal[n * n];
        BigDecimal[] upper = new BigDecimal[n * n];
        for (int at = 0; at < n * n; at++) {
            int i = at / n;
            int j = at % n;
            if (!paths.leads(i, j)) {
                lower[at] = i == j ? BigDecimal.ONE : BigDecimal.ZERO;
                upper[at] = lower[at];
                continue;
            }
            BigInteger mid = power.midpoint(i, j);
            double rad = power.radius(i, j);
            int size =
                    Math.max(mid.bitLength(), m.isZero(i, j) ? Math.min(diagonal[i], diagonal[j]) - 8 - extraBits : 0);
            if (!Double.isFinite(rad) || (Math.getExponent(rad) + bits + 2 > size && !(rad > 16 * power.noise))) {
                return Optional.empty();
            }
            int coarse = Math.max(0, Math.getExponent(rad) - 52);
            BigInteger radius =
                    BigInteger.valueOf((long) Math.scalb(rad, -coarse) + 1).shiftLeft(coarse);
            lower[at] = new BigDecimal(mid.subtract(radius).multiply(scale).shiftLeft(power.unit), places);
            upper[at] = new BigDecimal(
                    mid.add(radius).multiply(scale).shiftLeft(power.unit).add(BigInteger.ONE), places);
        }
        return Optional.of(ends.withEnds(lower, upper));
    }
}
