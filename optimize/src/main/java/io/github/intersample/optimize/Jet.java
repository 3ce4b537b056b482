package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;

/**
 * A quantity with its first two derivatives, each enclosed over an interval of the variable: the number type of
 * second-order automatic differentiation. See {@link SmoothFunction#of}.
 *
 * <p>A jet remembers whether every operation behind it was defined and smooth on the whole interval, so a kink or a gap
 * is never mistaken for a smooth piece. A {@code double} operand means exactly that double; for one tenth pass
 * {@code Rational.parse("0.1")}.
 *
 * <p>It is smooth if every divisor, and every argument of {@code sqrt}, {@code abs}, {@code log} and a negative power,
 * keeps clear of zero and within that function's domain. Otherwise both derivatives are the whole line. A point gives a
 * lower bound only if every operation is certainly defined there.
 *
 * @param <I> the interval type
 */
public final class Jet<I extends Enclosure<I>> {
    /** What is certain on the whole interval, from least to most. */
    private enum Regularity {
        UNKNOWN,
        DEFINED,
        SMOOTH;

        Regularity and(Regularity other) {
            return compareTo(other) <= 0 ? this : other;
        }
    }

    private final I value;
    private final I slope;
    private final I curvature;
    private final Regularity regularity;

    private Jet(I value, I slope, I curvature, Regularity regularity) {
        boolean smooth = regularity == Regularity.SMOOTH;
        this.value = value;
        this.slope = smooth ? slope : value.precision().entire();
        this.curvature = smooth ? curvature : value.precision().entire();
        this.regularity = regularity;
    }

    static <I extends Enclosure<I>> Jet<I> variable(I t) {
        return new Jet<>(t, t.precision().one(), t.precision().zero(), Regularity.SMOOTH);
    }

    /** Returns a constant known to lie in the interval. Results hold whichever member it is. */
    public Jet<I> constant(I c) {
        I zero = precision().zero();
        return new Jet<>(c, zero, zero, c.isEmpty() ? Regularity.UNKNOWN : Regularity.SMOOTH);
    }

    /** Returns this exact number as a constant at this jet's precision. */
    public Jet<I> constant(Rational c) {
        return constant(precision().enclose(c));
    }

    /** Returns exactly this finite double as a constant at this jet's precision. */
    public Jet<I> constant(double c) {
        return constant(precision().enclose(c));
    }

    /** Returns the sum. */
    public Jet<I> add(Jet<I> other) {
        return new Jet<>(
                value.add(other.value),
                slope.add(other.slope),
                curvature.add(other.curvature),
                regularity.and(other.regularity));
    }

    /** Returns the sum with an exact number. */
    public Jet<I> add(Rational c) {
        return add(constant(c));
    }

    /** Returns the sum with exactly this finite double. */
    public Jet<I> add(double c) {
        return add(constant(c));
    }

    /** Returns the difference. */
    public Jet<I> sub(Jet<I> other) {
        return add(other.neg());
    }

    /** Returns the difference with an exact number. */
    public Jet<I> sub(Rational c) {
        return sub(constant(c));
    }

    /** Returns the difference with exactly this finite double. */
    public Jet<I> sub(double c) {
        return sub(constant(c));
    }

    /** Returns the product. */
    public Jet<I> mul(Jet<I> other) {
        return new Jet<>(
                value.mul(other.value),
                slope.mul(other.value).add(value.mul(other.slope)),
                curvature.mul(other.value).add(slope.mul(other.slope).scaleB(1)).add(value.mul(other.curvature)),
                regularity.and(other.regularity));
    }

    /** Returns the product with an exact number. */
    public Jet<I> mul(Rational c) {
        return mul(constant(c));
    }

    /** Returns the product with exactly this finite double. */
    public Jet<I> mul(double c) {
        return mul(constant(c));
    }

    /** Returns the quotient. */
    public Jet<I> div(Jet<I> other) {
        I q = value.div(other.value);
        I dq = slope.sub(q.mul(other.slope)).div(other.value);
        I ddq = curvature
                .sub(dq.mul(other.slope).scaleB(1))
                .sub(q.mul(other.curvature))
                .div(other.value);
        return new Jet<>(q, dq, ddq, regularity.and(other.regularity).and(other.awayFromZero(Regularity.UNKNOWN)));
    }

    /** Returns the quotient with an exact number. */
    public Jet<I> div(Rational c) {
        return div(constant(c));
    }

    /** Returns the quotient with exactly this finite double. */
    public Jet<I> div(double c) {
        return div(constant(c));
    }

    /** Returns the negation. */
    public Jet<I> neg() {
        return new Jet<>(value.neg(), slope.neg(), curvature.neg(), regularity);
    }

    /** Returns the square, more tightly than {@code x.mul(x)}. */
    public Jet<I> sqr() {
        return chain(value.sqr(), value.scaleB(1), precision().enclose(2), Regularity.SMOOTH);
    }

    /** Returns the integer power. A negative one is not defined at zero. */
    public Jet<I> pown(int exponent) {
        I power = value.pown(exponent);
        I n = precision().enclose(exponent);
        I nMinusOne = precision().enclose(exponent - 1.0);
        if (exponent < 0) {
            I first = n.mul(power).div(value);
            return chain(power, first, nMinusOne.mul(first).div(value), awayFromZero(Regularity.UNKNOWN));
        }
        // Where the exponent is clipped, its factor is zero.
        I first = n.mul(value.pown(Math.max(exponent - 1, 0)));
        I second = n.mul(nMinusOne).mul(value.pown(Math.max(exponent - 2, 0)));
        return chain(power, first, second, Regularity.SMOOTH);
    }

    /** Returns the square root, which is not defined below zero and not smooth at zero. */
    public Jet<I> sqrt() {
        I root = value.sqrt();
        I first = precision().one().div(root).scaleB(-1);
        Regularity own = precision().zero().precedes(value) ? awayFromZero(Regularity.DEFINED) : Regularity.UNKNOWN;
        return chain(root, first, first.div(value).scaleB(-1).neg(), own);
    }

    /** Returns the absolute value, which is not smooth at zero. */
    public Jet<I> abs() {
        I zero = precision().zero();
        I sign = value.precedes(zero) ? precision().one().neg() : precision().one();
        return chain(value.abs(), sign, zero, awayFromZero(Regularity.DEFINED));
    }

    /** Returns the exponential. */
    public Jet<I> exp() {
        I exp = value.exp();
        return chain(exp, exp, exp, Regularity.SMOOTH);
    }

    /** Returns the natural logarithm, which is defined above zero only. */
    public Jet<I> log() {
        I first = precision().one().div(value);
        Regularity own = precision().zero().strictPrecedes(value) ? Regularity.SMOOTH : Regularity.UNKNOWN;
        return chain(value.log(), first, first.sqr().neg(), own);
    }

    /** Returns the sine. */
    public Jet<I> sin() {
        I sin = value.sin();
        return chain(sin, value.cos(), sin.neg(), Regularity.SMOOTH);
    }

    /** Returns the cosine. */
    public Jet<I> cos() {
        I cos = value.cos();
        return chain(cos, value.sin().neg(), cos.neg(), Regularity.SMOOTH);
    }

    /** Returns the tangent, which is not defined at its poles. */
    public Jet<I> tan() {
        I tan = value.tan();
        I first = tan.sqr().add(precision().one());
        return chain(
                tan, first, tan.mul(first).scaleB(1), tan.isCommonInterval() ? Regularity.SMOOTH : Regularity.UNKNOWN);
    }

    /** Returns the arc tangent. */
    public Jet<I> atan() {
        I first = value.sqr().add(precision().one()).recip();
        return chain(value.atan(), first, value.mul(first.sqr()).scaleB(1).neg(), Regularity.SMOOTH);
    }

    /** Returns the hyperbolic tangent. */
    public Jet<I> tanh() {
        I tanh = value.tanh();
        I first = value.cosh().sqr().recip();
        return chain(tanh, first, tanh.mul(first).scaleB(1).neg(), Regularity.SMOOTH);
    }

    // Not public: a formula that branched on its argument's enclosure would not be one function.
    I value() {
        return value;
    }

    I slope() {
        return slope;
    }

    I curvature() {
        return curvature;
    }

    boolean isDefined() {
        return regularity != Regularity.UNKNOWN;
    }

    /** The chain rule, for an outer function with these enclosures over this jet's value. */
    private Jet<I> chain(I outer, I first, I second, Regularity own) {
        return new Jet<>(
                outer, first.mul(slope), second.mul(slope.sqr()).add(first.mul(curvature)), regularity.and(own));
    }

    private Regularity awayFromZero(Regularity otherwise) {
        return precision().zero().subset(value) ? otherwise : Regularity.SMOOTH;
    }

    private Precision<I> precision() {
        return value.precision();
    }
}
