package io.github.intersample.interval;

/**
 * The elementary functions at one number, for every precision. Each is an identity that avoids cancellation, down to a
 * {@link Series}. An estimate only ever chooses between two identities that both hold.
 */
final class Formulas {
    private Formulas() {}

    /** Beyond the saturation, the result is that of a nearer argument, which rounds alike. */
    static <T extends Approximation<T>> T exp(T x) {
        T limit = x.constant(x.saturation());
        T within = x.sub(limit).isPositive() ? limit : x.neg().sub(limit).isPositive() ? limit.neg() : x;
        int halvings = (int) Math.max(0, within.log2Magnitude() + 1);
        T power = smallExpm1(within.scaleB(-halvings)).plus(1);
        for (int k = 0; k < halvings; k++) {
            power = power.mul(power);
        }
        return power;
    }

    /** {@code expm1(2 x) = expm1(x) (expm1(x) + 2)}. */
    private static <T extends Approximation<T>> T smallExpm1(T x) {
        // A doubling costs about as much as a term, and this many balance the two.
        int halvings = (int) Math.max(0, x.log2Magnitude() + 3 + Math.sqrt(x.bits() / 3.0));
        T u = x.scaleB(-halvings);
        T result = u.mul(Series.EXPM1.at(u));
        for (int k = 0; k < halvings; k++) {
            result = result.mul(result.plus(2));
        }
        return result;
    }

    private static <T extends Approximation<T>> T expm1(T x) {
        return x.log2Magnitude() < 0 ? smallExpm1(x) : exp(x).plus(-1);
    }

    /** {@code log(x) = 2^(k+1) atanh((m - 1) / (m + 1))}, where {@code m} is the {@code 2^k}-th root of {@code x}. */
    static <T extends Approximation<T>> T log(T x) {
        T root = x;
        int roots = 0;
        for (; Math.abs(root.log2Magnitude()) > 0.125; roots++) {
            root = root.sqrt();
        }
        return smallAtanh(root.plus(-1).div(root.plus(1))).scaleB(roots + 1);
    }

    /** For a small argument, {@code log1p(x) = 2 atanh(x / (2 + x))}. */
    private static <T extends Approximation<T>> T log1p(T x) {
        return x.log2Magnitude() < -3 ? smallAtanh(x.div(x.plus(2))).scaleB(1) : log(x.plus(1));
    }

    private static <T extends Approximation<T>> T smallAtanh(T z) {
        return z.mul(Series.ATANH.at(z.mul(z)));
    }

    /** The sine of so many quarter turns plus a rest within about pi/4 of zero. */
    static <T extends Approximation<T>> T sin(int turns, T rest) {
        T u = rest.mul(rest).scaleB(-1).neg();
        T value = (turns & 1) == 0 ? rest.mul(Series.SIN.at(u)) : Series.COS.at(u);
        return (turns & 2) == 0 ? value : value.neg();
    }

    static <T extends Approximation<T>> T tan(int turns, T rest) {
        return sin(turns, rest).div(sin(turns + 1, rest));
    }

    /** The angle of a point in the first quadrant, other than the origin. */
    static <T extends Approximation<T>> T angle(T y, T x) {
        return y.log2Magnitude() <= x.log2Magnitude()
                ? smallAtan(y.div(x))
                : y.halfPi().sub(smallAtan(x.div(y)));
    }

    /** {@code atan(x) = 2 atan(x / (1 + sqrt(1 + x^2)))}. */
    private static <T extends Approximation<T>> T smallAtan(T x) {
        T z = x;
        int halvings = 0;
        for (; z.log2Magnitude() > -1 - Math.sqrt(x.bits()) / 4; halvings++) {
            z = z.div(z.mul(z).plus(1).sqrt().plus(1));
        }
        return z.mul(Series.ATANH.at(z.mul(z).neg())).scaleB(halvings);
    }

    /** Returns {@code atan2(x, sqrt((1 - x) (1 + x)))}, for {@code 0 < x <= 1}. */
    static <T extends Approximation<T>> T asin(T x) {
        return angle(x, x.neg().plus(1).mul(x.plus(1)).sqrt());
    }

    /** Returns {@code 2 atan2(sqrt(1 - x), sqrt(1 + x))}. */
    static <T extends Approximation<T>> T acos(T x) {
        return angle(x.neg().plus(1).sqrt(), x.plus(1).sqrt()).scaleB(1);
    }

    /**
     * Returns {@code h - 1 / (4 h)} with {@code h = exp(x) / 2}, or below 1 {@code (e + e / (e + 1)) / 2} with
     * {@code e = expm1(x)}, for {@code x > 0}.
     */
    static <T extends Approximation<T>> T sinh(T x) {
        if (x.log2Magnitude() < 0) {
            T e = smallExpm1(x);
            return e.add(e.div(e.plus(1))).scaleB(-1);
        }
        T half = halfExp(x);
        return half.sub(x.constant(1).scaleB(-2).div(half));
    }

    /** Returns {@code h + 1 / (4 h)} with {@code h = exp(x) / 2}, for {@code x >= 0}. */
    static <T extends Approximation<T>> T cosh(T x) {
        T half = halfExp(x);
        return half.add(x.constant(1).scaleB(-2).div(half));
    }

    /** {@code exp(x) / 2}, which may be within the range where {@code exp(x)} is not. */
    private static <T extends Approximation<T>> T halfExp(T x) {
        T root = exp(x.scaleB(-1));
        return root.scaleB(-1).mul(root);
    }

    /** Returns {@code -e / (e + 2)} with {@code e = expm1(-2 x)}, for {@code x > 0} up to half the saturation. */
    static <T extends Approximation<T>> T tanh(T x) {
        T e = expm1(x.scaleB(1).neg());
        return e.neg().div(e.plus(2));
    }

    /**
     * Returns {@code log x + log(1 + sqrt(1 + 1 / x^2))}, or below 2 {@code log1p(x + x^2 / (1 + sqrt(1 + x^2)))}, for
     * {@code x > 0}.
     */
    static <T extends Approximation<T>> T asinh(T x) {
        T square = x.mul(x);
        return x.log2Magnitude() < 1
                ? log1p(x.add(square.div(square.plus(1).sqrt().plus(1))))
                : log(x).add(log(x.constant(1).div(square).plus(1).sqrt().plus(1)));
    }

    /**
     * Returns {@code log x + log(1 + sqrt(1 - 1 / x^2))}, or below 2 {@code log1p(x - 1 + sqrt((x - 1) (x + 1)))}, for
     * {@code x >= 1}.
     */
    static <T extends Approximation<T>> T acosh(T x) {
        T above = x.plus(-1);
        return x.log2Magnitude() < 1
                ? log1p(above.add(above.mul(x.plus(1)).sqrt()))
                : log(x).add(log(x.constant(-1).div(x.mul(x)).plus(1).sqrt().plus(1)));
    }

    /** Returns {@code log1p(2 x / (1 - x)) / 2}, for {@code 0 < x < 1}. */
    static <T extends Approximation<T>> T atanh(T x) {
        return log1p(x.scaleB(1).div(x.neg().plus(1))).scaleB(-1);
    }
}
