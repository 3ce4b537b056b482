package io.github.intersample.interval;

/**
 * Binary64 operations rounded down or up: each returns the nearest double on that side of the exact result, through
 * underflow and overflow. The hardware rounds to nearest; the exact sign of its error then says whether to step. No
 * fused multiply-add is used, because the JDK emulates it very slowly where the processor has none.
 *
 * <p>Knuth's two-sum gives the error of a sum exactly, subnormals included. If one of its steps overflows, the error
 * comes out infinite or NaN, and the operands are compared instead.
 *
 * <p>For a product, write {@code |a| = x 2^i}, {@code |b| = y 2^j} and the rounded result as {@code z 2^k}, with
 * integers below {@code 2^53} and {@code 2^k} its last place. With {@code s = k - i - j}, the error is
 * {@code x y - z 2^s} units of {@code 2^(i+j)}, at most {@code 2^(s-1)} in size. For {@code 0 <= s < 60} that fits a
 * {@code long}, so wrapping arithmetic gives it exactly. Any other {@code s} needs a subnormal, and takes unbounded
 * integers. A quotient or root {@code r} is judged by the same comparison, of {@code r b} or {@code r r} with
 * {@code a}. Since {@code r} is within half its last place, the difference is below {@code 2^54} units.
 *
 * <p>An infinite result of finite operands becomes the largest double when rounding towards zero. One that underflowed
 * to zero keeps its sign, and becomes the smallest double when rounding away.
 */
final class Rounding {
    private static final long FRACTION = (1L << 52) - 1;

    private Rounding() {}

    static double addDown(double a, double b) {
        return -addUp(-a, -b);
    }

    static double addUp(double a, double b) {
        double sum = a + b;
        double partOfB = sum - a;
        double excess = ((sum - partOfB) - a) + (partOfB - b);
        if (!Double.isFinite(excess)) {
            return addUpNearOverflow(a, b, sum);
        }
        // Without a branch, since the sign of a rounding error cannot be predicted.
        long bits = Double.doubleToRawLongBits(sum);
        long tooSmall = Double.doubleToRawLongBits(excess + 0.0) >> 63;
        return Double.longBitsToDouble(bits + (tooSmall & (bits >> 63 | 1)));
    }

    private static double addUpNearOverflow(double a, double b, double sum) {
        if (!Double.isFinite(a) || !Double.isFinite(b)) {
            return sum;
        }
        // Taking the larger operand off the sum is exact, or leaves the infinity of an overflow.
        boolean tooSmall = Math.abs(a) >= Math.abs(b) ? sum - a < b : sum - b < a;
        return tooSmall ? Math.nextUp(sum) : sum;
    }

    static double subDown(double a, double b) {
        return -addUp(-a, b);
    }

    static double subUp(double a, double b) {
        return addUp(a, -b);
    }

    /** As {@link #mulUp}, zero times infinity is zero. */
    static double mulDown(double a, double b) {
        return -mulUp(-a, b);
    }

    /** Zero times infinity is zero, as the ends of intervals need. */
    static double mulUp(double a, double b) {
        double product = a * b;
        int i = Math.getExponent(a);
        int j = Math.getExponent(b);
        int k = Math.getExponent(product);
        if (i < Double.MIN_EXPONENT || j < Double.MIN_EXPONENT || k < Double.MIN_EXPONENT || k > Double.MAX_EXPONENT) {
            return mulUpOutsideNormals(a, b, product);
        }
        // This is compareProduct without its cases, small enough to be inlined.
        return stepUp(
                product,
                normalSignificand(a) * normalSignificand(b) - (normalSignificand(product) << (k - i - j + 52)));
    }

    private static double mulUpOutsideNormals(double a, double b, double product) {
        if (a == 0 || b == 0) {
            return 0;
        }
        if (!Double.isFinite(product)) {
            return Double.isFinite(a) && Double.isFinite(b) ? Math.max(product, -Double.MAX_VALUE) : product;
        }
        return product == 0 ? underflowUp(product) : stepUp(product, compareProduct(a, b, product));
    }

    static double divDown(double a, double b) {
        return -divUp(-a, b);
    }

    static double divUp(double a, double b) {
        double quotient = a / b;
        if (a == 0 || b == 0 || !Double.isFinite(a) || !Double.isFinite(b)) {
            return quotient;
        }
        if (Double.isInfinite(quotient)) {
            return Math.max(quotient, -Double.MAX_VALUE);
        }
        return quotient == 0 ? underflowUp(quotient) : stepUp(quotient, -compareProduct(quotient, b, a));
    }

    static double sqrtDown(double a) {
        double root = Math.sqrt(a);
        return a > 0 && Double.isFinite(a) && compareProduct(root, root, a) > 0 ? Math.nextDown(root) : root;
    }

    static double sqrtUp(double a) {
        double root = Math.sqrt(a);
        return a > 0 && Double.isFinite(a) && compareProduct(root, root, a) < 0 ? Math.nextUp(root) : root;
    }

    static double scaleDown(double a, int exponent) {
        return -scaleUp(-a, exponent);
    }

    /** Rounds {@code a * 2^exponent} up. */
    static double scaleUp(double a, int exponent) {
        double scaled = Math.scalb(a, exponent);
        if (a == 0 || !Double.isFinite(a) || (Math.abs(scaled) > Double.MIN_NORMAL && Double.isFinite(scaled))) {
            return scaled;
        }
        return Dyadic.of(a).scaleB(exponent).toDoubleUp();
    }

    /** Rounds up a result that is not zero, but was rounded to the zero of its sign. */
    private static double underflowUp(double zero) {
        return Double.doubleToRawLongBits(zero) == 0 ? Double.MIN_VALUE : 0;
    }

    /** Rounds up, given a neighbour of the exact result and the sign of {@code |exact| - |neighbour|}. */
    private static double stepUp(double neighbour, long larger) {
        long bits = Double.doubleToRawLongBits(neighbour);
        long negative = bits >> 63;
        return Double.longBitsToDouble(bits + ((-larger >>> 63) & ~negative) + (larger >> 63 & negative));
    }

    /**
     * Returns a number with the sign of {@code |a b| - |c|}, exactly. All three are finite and not zero, and either
     * {@code c} is the rounded {@code a b}, or {@code a} is the rounded {@code c / b} or root of {@code c}.
     */
    private static long compareProduct(double a, double b, double c) {
        long x = significand(a);
        long y = significand(b);
        int shift = unit(c) - unit(a) - unit(b);
        if (shift >= 0 && shift < 60) {
            // The two differ by less than 2^63 units (see the class comment), so the low words tell the difference.
            return x * y - (significand(c) << shift);
        }
        return Dyadic.of(Math.abs(a))
                .mul(Dyadic.of(Math.abs(b)))
                .add(Dyadic.of(-Math.abs(c)))
                .signum();
    }

    /** Returns the integer {@code m} with {@code |a| = m 2^unit(a)}. */
    static long significand(double a) {
        return Math.getExponent(a) < Double.MIN_EXPONENT ? normalSignificand(a) & FRACTION : normalSignificand(a);
    }

    private static long normalSignificand(double a) {
        return (Double.doubleToRawLongBits(a) & FRACTION) | 1L << 52;
    }

    /** Returns the exponent of the last place of a finite double. */
    static int unit(double a) {
        return Math.max(Math.getExponent(a), Double.MIN_EXPONENT) - 52;
    }
}
