package io.github.intersample.interval;

import static io.github.intersample.interval.Decoration.COM;
import static io.github.intersample.interval.Decoration.DAC;
import static io.github.intersample.interval.Decoration.DEF;
import static io.github.intersample.interval.Decoration.ILL;
import static io.github.intersample.interval.Decoration.TRV;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Interval} with a {@link Decoration} that tells whether every operation behind it was defined and continuous
 * on all its operands' members: a decorated interval of IEEE 1788.1. The root of {@code [-4, 1]} is {@code [0, 1]_trv},
 * so a proof that asks for {@link Decoration#DAC} cannot pass on it.
 *
 * <p>As the standard asks, a constructor answers bad input with {@link #NAI}, which every operation passes on.
 */
public final class DecoratedInterval {
    /** Not an interval. */
    public static final DecoratedInterval NAI = new DecoratedInterval(Interval.EMPTY, ILL);

    /** The set without members. */
    public static final DecoratedInterval EMPTY = newDec(Interval.EMPTY);

    /** The whole real line. */
    public static final DecoratedInterval ENTIRE = newDec(Interval.ENTIRE);

    /** The interchange encoding of each is four times its index. */
    private static final List<Decoration> ENCODED = List.of(ILL, TRV, DEF, DAC, COM);

    private final Interval bare;
    private final Decoration decoration;

    private DecoratedInterval(Interval bare, Decoration decoration) {
        this.bare = bare;
        this.decoration = decoration;
    }

    /** Starts a computation: gives the interval the best decoration that it can have. */
    public static DecoratedInterval newDec(Interval x) {
        return setDec(x, COM);
    }

    /** Gives the interval this decoration on the caller's word, or the best below it that it can have. */
    public static DecoratedInterval setDec(Interval x, Decoration decoration) {
        Decoration best = x.isEmpty() ? TRV : x.isCommonInterval() ? COM : DAC;
        return decoration == ILL ? NAI : new DecoratedInterval(x, decoration.min(best));
    }

    /** Returns the reals between exactly these doubles, or NaI if there is none or an end is NaN. */
    public static DecoratedInterval of(double lo, double hi) {
        try {
            return newDec(Interval.of(lo, hi));
        } catch (IllegalArgumentException invalid) {
            return NAI;
        }
    }

    /** Returns exactly this double, or NaI if it is not finite. */
    public static DecoratedInterval point(double value) {
        return of(value, value);
    }

    /**
     * Reads what {@link Interval#parse} does, with or without a decoration as in {@code [1, 2]_def}. Any other text gives
     * NaI, and so does a decoration that the set cannot have. {@code Interval.parse} tells what is wrong with a text.
     */
    public static DecoratedInterval parse(String text) {
        String[] parts = text.strip().split("_", 2);
        Interval bare;
        try {
            bare = Interval.parse(parts[0]);
        } catch (NumberFormatException invalid) {
            return NAI;
        }
        if (parts.length == 1) {
            return newDec(bare);
        }
        Decoration best = bare.isEmpty() ? TRV : IntervalLiteral.isBounded(parts[0]) ? COM : DAC;
        for (Decoration given : ENCODED) {
            if (given.name().equalsIgnoreCase(parts[1]) && best.isAtLeast(given)) {
                return setDec(bare, given);
            }
        }
        return NAI;
    }

    /**
     * Reads what {@link #toBytes} writes.
     *
     * @throws IllegalArgumentException unless these are 17 bytes that encode a decorated interval
     */
    public static DecoratedInterval fromBytes(byte[] bytes, ByteOrder order) {
        if (bytes.length != 17) {
            throw new IllegalArgumentException("a decorated interval has 17 bytes, not " + bytes.length);
        }
        int code = Byte.toUnsignedInt(bytes[16]);
        if (code % 4 != 0 || code / 4 >= ENCODED.size()) {
            throw new IllegalArgumentException(code + " encodes no decoration");
        }
        Decoration given = ENCODED.get(code / 4);
        ByteBuffer ends = ByteBuffer.wrap(bytes).order(order);
        if (given == ILL && Double.isNaN(ends.getDouble()) && Double.isNaN(ends.getDouble())) {
            return NAI;
        }
        Interval bare = Interval.fromBytes(Arrays.copyOf(bytes, 16), order);
        if (given == ILL || setDec(bare, given).decoration != given) {
            throw new IllegalArgumentException(bare + " cannot be decorated " + given);
        }
        return setDec(bare, given);
    }

    /**
     * Returns the interchange encoding of IEEE 1788.1: {@link Interval#toBytes}, or two NaNs for NaI, and then 0, 4, 8,
     * 12 or 16 for the decoration.
     */
    public byte[] toBytes(ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate(17).order(order).putDouble(inf()).putDouble(sup());
        return bytes.put((byte) (4 * ENCODED.indexOf(decoration))).array();
    }

    /** Returns the bare interval; the empty set for NaI. */
    public Interval intervalPart() {
        return bare;
    }

    /** Returns the decoration. */
    public Decoration decorationPart() {
        return decoration;
    }

    /** Takes what is certain of the operation and of its other operands. */
    private DecoratedInterval result(Interval range, Decoration rest) {
        return setDec(range, decoration.min(rest));
    }

    private static Decoration definedIf(boolean withinDomain) {
        return withinDomain ? COM : TRV;
    }

    /** A step function is continuous on an interval where it is constant, though it may jump just outside an end. */
    private DecoratedInterval step(Interval range, DoublePredicate jumpsAt) {
        boolean atJump = jumpsAt.test(bare.inf()) || jumpsAt.test(bare.sup());
        return result(range, !range.isSingleton() ? DEF : atJump ? DAC : COM);
    }

    private boolean neitherIsNaI(DecoratedInterval other) {
        return !isNaI() && !other.isNaI();
    }

    /** Decorates {@link Interval#add}. */
    public DecoratedInterval add(DecoratedInterval other) {
        return result(bare.add(other.bare), other.decoration);
    }

    /** Decorates {@link Interval#sub}. */
    public DecoratedInterval sub(DecoratedInterval other) {
        return result(bare.sub(other.bare), other.decoration);
    }

    /** Decorates {@link Interval#mul}. */
    public DecoratedInterval mul(DecoratedInterval other) {
        return result(bare.mul(other.bare), other.decoration);
    }

    /** Decorates {@link Interval#min}. */
    public DecoratedInterval min(DecoratedInterval other) {
        return result(bare.min(other.bare), other.decoration);
    }

    /** Decorates {@link Interval#max}. */
    public DecoratedInterval max(DecoratedInterval other) {
        return result(bare.max(other.bare), other.decoration);
    }

    /** Decorates {@link Interval#div}. */
    public DecoratedInterval div(DecoratedInterval other) {
        return result(bare.div(other.bare), other.decoration.min(definedIf(!other.bare.contains(0))));
    }

    /** Decorates {@link Interval#fma}. */
    public DecoratedInterval fma(DecoratedInterval factor, DecoratedInterval addend) {
        return result(bare.fma(factor.bare, addend.bare), factor.decoration.min(addend.decoration));
    }

    /** Decorates {@link Interval#neg}. */
    public DecoratedInterval neg() {
        return result(bare.neg(), COM);
    }

    /** Decorates {@link Interval#recip}. */
    public DecoratedInterval recip() {
        return result(bare.recip(), definedIf(!bare.contains(0)));
    }

    /** Decorates {@link Interval#sqr}. */
    public DecoratedInterval sqr() {
        return result(bare.sqr(), COM);
    }

    /** Decorates {@link Interval#sqrt}. */
    public DecoratedInterval sqrt() {
        return result(bare.sqrt(), definedIf(bare.inf() >= 0));
    }

    /** Decorates {@link Interval#abs}. */
    public DecoratedInterval abs() {
        return result(bare.abs(), COM);
    }

    /** Decorates {@link Interval#exp}. */
    public DecoratedInterval exp() {
        return result(bare.exp(), COM);
    }

    /** Decorates {@link Interval#exp2}. */
    public DecoratedInterval exp2() {
        return result(bare.exp2(), COM);
    }

    /** Decorates {@link Interval#exp10}. */
    public DecoratedInterval exp10() {
        return result(bare.exp10(), COM);
    }

    /** Decorates {@link Interval#log}. */
    public DecoratedInterval log() {
        return result(bare.log(), definedIf(bare.inf() > 0));
    }

    /** Decorates {@link Interval#log2}. */
    public DecoratedInterval log2() {
        return result(bare.log2(), definedIf(bare.inf() > 0));
    }

    /** Decorates {@link Interval#log10}. */
    public DecoratedInterval log10() {
        return result(bare.log10(), definedIf(bare.inf() > 0));
    }

    /** Decorates {@link Interval#sin}. */
    public DecoratedInterval sin() {
        return result(bare.sin(), COM);
    }

    /** Decorates {@link Interval#cos}. */
    public DecoratedInterval cos() {
        return result(bare.cos(), COM);
    }

    /** Decorates {@link Interval#asin}. */
    public DecoratedInterval asin() {
        return result(bare.asin(), definedIf(bare.mag() <= 1));
    }

    /** Decorates {@link Interval#acos}. */
    public DecoratedInterval acos() {
        return result(bare.acos(), definedIf(bare.mag() <= 1));
    }

    /** Decorates {@link Interval#atan}. */
    public DecoratedInterval atan() {
        return result(bare.atan(), COM);
    }

    /** Decorates {@link Interval#sinh}. */
    public DecoratedInterval sinh() {
        return result(bare.sinh(), COM);
    }

    /** Decorates {@link Interval#cosh}. */
    public DecoratedInterval cosh() {
        return result(bare.cosh(), COM);
    }

    /** Decorates {@link Interval#tanh}. */
    public DecoratedInterval tanh() {
        return result(bare.tanh(), COM);
    }

    /** Decorates {@link Interval#asinh}. */
    public DecoratedInterval asinh() {
        return result(bare.asinh(), COM);
    }

    /** Decorates {@link Interval#acosh}. */
    public DecoratedInterval acosh() {
        return result(bare.acosh(), definedIf(bare.inf() >= 1));
    }

    /** Decorates {@link Interval#atanh}. */
    public DecoratedInterval atanh() {
        return result(bare.atanh(), definedIf(bare.mag() < 1));
    }

    /** Decorates {@link Interval#tan}. */
    public DecoratedInterval tan() {
        Interval range = bare.tan();
        return result(range, definedIf(!range.isEntire()));
    }

    /** Decorates {@link Interval#pown}. */
    public DecoratedInterval pown(int exponent) {
        return result(bare.pown(exponent), definedIf(exponent >= 0 || !bare.contains(0)));
    }

    /** Decorates {@link Interval#pow}. */
    public DecoratedInterval pow(DecoratedInterval exponent) {
        Decoration own = definedIf(bare.inf() > 0 || (bare.inf() == 0 && exponent.bare.inf() > 0));
        return result(bare.pow(exponent.bare), own.min(exponent.decoration));
    }

    /** Decorates {@link Interval#atan2}, which jumps below the negative x axis. */
    public DecoratedInterval atan2(DecoratedInterval x) {
        Decoration own = COM;
        if (bare.contains(0) && x.bare.inf() <= 0) {
            own = x.bare.contains(0) ? TRV : bare.inf() < 0 ? DEF : DAC;
        }
        return result(bare.atan2(x.bare), own.min(x.decoration));
    }

    /** Decorates {@link Interval#sign}. */
    public DecoratedInterval sign() {
        return step(bare.sign(), x -> x == 0);
    }

    /** Decorates {@link Interval#ceil}. */
    public DecoratedInterval ceil() {
        return step(bare.ceil(), x -> x == Math.rint(x));
    }

    /** Decorates {@link Interval#floor}. */
    public DecoratedInterval floor() {
        return step(bare.floor(), x -> x == Math.rint(x));
    }

    /** Decorates {@link Interval#trunc}. */
    public DecoratedInterval trunc() {
        return step(bare.trunc(), x -> x == Math.rint(x) && x != 0);
    }

    /** Decorates {@link Interval#roundTiesToEven}. */
    public DecoratedInterval roundTiesToEven() {
        return step(bare.roundTiesToEven(), x -> Math.abs(x - Math.rint(x)) == 0.5);
    }

    /** Decorates {@link Interval#roundTiesToAway}. */
    public DecoratedInterval roundTiesToAway() {
        return step(bare.roundTiesToAway(), x -> Math.abs(x - Math.rint(x)) == 0.5);
    }

    /** Returns {@link Interval#cancelMinus} as trivial, since it is no function of the members. */
    public DecoratedInterval cancelMinus(DecoratedInterval other) {
        return result(bare.cancelMinus(other.bare), other.decoration.min(TRV));
    }

    /** Returns {@link Interval#cancelPlus} as trivial, since it is no function of the members. */
    public DecoratedInterval cancelPlus(DecoratedInterval other) {
        return result(bare.cancelPlus(other.bare), other.decoration.min(TRV));
    }

    /** Returns {@link Interval#intersection} as trivial, since it is no function of the members. */
    public DecoratedInterval intersection(DecoratedInterval other) {
        return result(bare.intersection(other.bare), other.decoration.min(TRV));
    }

    /** Returns {@link Interval#convexHull} as trivial, since it is no function of the members. */
    public DecoratedInterval convexHull(DecoratedInterval other) {
        return result(bare.convexHull(other.bare), other.decoration.min(TRV));
    }

    /** Returns the lower end, with {@code -0.0} for zero as the standard asks; NaN for NaI. */
    public double inf() {
        return isNaI() ? Double.NaN : bare.inf() == 0 ? -0.0 : bare.inf();
    }

    /** Returns the upper end; NaN for NaI. */
    public double sup() {
        return isNaI() ? Double.NaN : bare.sup();
    }

    /** Returns {@link Interval#mid}; NaN for NaI. */
    public double mid() {
        return bare.mid();
    }

    /** Returns {@link Interval#rad}; NaN for NaI. */
    public double rad() {
        return bare.rad();
    }

    /** Returns {@link Interval#wid}; NaN for NaI. */
    public double wid() {
        return bare.wid();
    }

    /** Returns {@link Interval#mag}; NaN for NaI. */
    public double mag() {
        return bare.mag();
    }

    /** Returns {@link Interval#mig}; NaN for NaI. */
    public double mig() {
        return bare.mig();
    }

    /** Tells whether this is "not an interval". */
    public boolean isNaI() {
        return decoration == ILL;
    }

    /** Returns {@link Interval#isEmpty}; false for NaI. */
    public boolean isEmpty() {
        return !isNaI() && bare.isEmpty();
    }

    /** Returns {@link Interval#isEntire}; false for NaI. */
    public boolean isEntire() {
        return bare.isEntire();
    }

    /** Returns {@link Interval#isSingleton}; false for NaI. */
    public boolean isSingleton() {
        return bare.isSingleton();
    }

    /** Returns {@link Interval#isCommonInterval}; false for NaI. */
    public boolean isCommonInterval() {
        return bare.isCommonInterval();
    }

    /** Tells whether exactly this double is a member. */
    public boolean contains(double value) {
        return bare.contains(value);
    }

    /** Tells whether both have the same members, whatever their decorations; false for NaI. */
    public boolean equal(DecoratedInterval other) {
        return neitherIsNaI(other) && bare.equals(other.bare);
    }

    /** Returns {@link Interval#subset}; false for NaI. */
    public boolean subset(DecoratedInterval other) {
        return neitherIsNaI(other) && bare.subset(other.bare);
    }

    /** Returns {@link Interval#interior}; false for NaI. */
    public boolean interior(DecoratedInterval other) {
        return neitherIsNaI(other) && bare.interior(other.bare);
    }

    /** Returns {@link Interval#disjoint}; false for NaI. */
    public boolean disjoint(DecoratedInterval other) {
        return neitherIsNaI(other) && bare.disjoint(other.bare);
    }

    /** Returns {@link Interval#less}; false for NaI. */
    public boolean less(DecoratedInterval other) {
        return neitherIsNaI(other) && bare.less(other.bare);
    }

    /** Returns {@link Interval#strictLess}; false for NaI. */
    public boolean strictLess(DecoratedInterval other) {
        return neitherIsNaI(other) && bare.strictLess(other.bare);
    }

    /** Returns {@link Interval#precedes}; false for NaI. */
    public boolean precedes(DecoratedInterval other) {
        return neitherIsNaI(other) && bare.precedes(other.bare);
    }

    /** Returns {@link Interval#strictPrecedes}; false for NaI. */
    public boolean strictPrecedes(DecoratedInterval other) {
        return neitherIsNaI(other) && bare.strictPrecedes(other.bare);
    }

    /** Tells whether the other has the same members and the same decoration. Unlike {@link #equal}, NaI equals itself. */
    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify.
    public boolean equals(@Nullable Object other) {
        return other instanceof DecoratedInterval that && bare.equals(that.bare) && decoration == that.decoration;
    }

    @Override
    public int hashCode() {
        return 31 * bare.hashCode() + ENCODED.indexOf(decoration);
    }

    /** Returns a literal rounded outward to 17 digits. */
    @Override
    public String toString() {
        return toString(17);
    }

    /**
     * Returns a literal whose ends are rounded outward to so many significant digits.
     *
     * @throws IllegalArgumentException if that is less than 1
     */
    public String toString(int digits) {
        return literal(bare.toString(digits));
    }

    /** Returns a literal with hexadecimal ends, from which {@link #parse} restores this interval exactly. */
    public String toHexString() {
        return literal(bare.toHexString());
    }

    private String literal(String ends) {
        return isNaI() ? "[nai]" : ends + "_" + decoration;
    }
}
