package io.github.intersample.interval;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An exact fraction in lowest terms. No operation rounds unless its name or its argument says so. */
public final class Rational implements Comparable<Rational> {
    /** The number 0. */
    public static final Rational ZERO = new Rational(BigInteger.ZERO, BigInteger.ONE);

    /** The number 1. */
    public static final Rational ONE = new Rational(BigInteger.ONE, BigInteger.ONE);

    private static final BigInteger FIVE = BigInteger.valueOf(5);
    private static final List<BigInteger> POWERS_OF_FIVE = powersOfFive();

    private final BigInteger numerator;
    private final BigInteger denominator;

    private Rational(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    private static List<BigInteger> powersOfFive() {
        var powers = new ArrayList<BigInteger>();
        for (BigInteger power = BigInteger.ONE; powers.size() < 40; power = power.multiply(FIVE)) {
            powers.add(power);
        }
        return powers;
    }

    /**
     * Reads a decimal ({@code 0.1}, {@code 1E-3}), a fraction of two ({@code 1/3}) or a hexadecimal number
     * ({@code 0x1.8p-3}) as exactly that value.
     *
     * @throws NumberFormatException if the text is none of these, is longer than 2,000 characters or has a decimal
     *     exponent beyond 5,000
     */
    public static Rational parse(String text) {
        return RationalText.INPUT.parse(text);
    }

    /** Returns the integer. */
    public static Rational of(long value) {
        return new Rational(BigInteger.valueOf(value), BigInteger.ONE);
    }

    /**
     * Returns exactly this double: {@code of(0.1)} is a little above {@code parse("0.1")}.
     *
     * @throws IllegalArgumentException if it is NaN or infinite
     */
    public static Rational of(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(value + " is not a finite number");
        }
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        return of((long) Math.scalb(value, -exponent)).scaleB(exponent);
    }

    /** Returns exactly this decimal. */
    public static Rational of(BigDecimal value) {
        if (value.signum() == 0) {
            return ZERO;
        }
        if (value.scale() > 0 && value.precision() <= 18) {
            return ofShortDecimal(value.unscaledValue().longValueExact(), value.scale());
        }
        BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
        return value.scale() > 0
                ? of(value.unscaledValue(), power)
                : new Rational(value.unscaledValue().multiply(power), BigInteger.ONE);
    }

    /** Only twos and fives can cancel against a power of ten, which spares a file's numbers the general gcd. */
    static Rational ofShortDecimal(long digits, int scale) {
        int twos = Math.min(scale, Long.numberOfTrailingZeros(digits));
        long rest = digits >> twos;
        int fives = scale;
        for (; fives > 0 && rest % 5 == 0; fives--) {
            rest /= 5;
        }
        BigInteger odd = fives < POWERS_OF_FIVE.size() ? POWERS_OF_FIVE.get(fives) : FIVE.pow(fives);
        return new Rational(BigInteger.valueOf(rest), odd.shiftLeft(scale - twos));
    }

    /**
     * Returns the fraction.
     *
     * @throws ArithmeticException if the denominator is 0
     */
    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        BigInteger common = gcd(numerator, denominator);
        if (denominator.signum() < 0) {
            common = common.negate();
        }
        return common.equals(BigInteger.ONE)
                ? new Rational(numerator, denominator)
                : new Rational(numerator.divide(common), denominator.divide(common));
    }

    /** Divides by a positive factor. */
    private static BigInteger quotient(BigInteger x, BigInteger factor) {
        if (factor.bitCount() == 1) {
            return x.shiftRight(factor.getLowestSetBit());
        }
        return x.bitLength() < 63 ? BigInteger.valueOf(x.longValue() / factor.longValue()) : x.divide(factor);
    }

    /** Most numbers in files fit a long once their twos are out, and there the binary algorithm needs no allocation. */
    private static BigInteger gcd(BigInteger x, BigInteger y) {
        if (x.signum() == 0) {
            return y.abs();
        }
        if (x.bitLength() > 62 || y.bitLength() > 62) {
            int twosOfX = x.getLowestSetBit();
            int twosOfY = y.getLowestSetBit();
            if (twosOfX + twosOfY > 0) {
                return gcd(x.shiftRight(twosOfX), y.shiftRight(twosOfY)).shiftLeft(Math.min(twosOfX, twosOfY));
            }
            return x.bitLength() <= 1 || y.bitLength() <= 1 ? BigInteger.ONE : x.gcd(y);
        }
        long a = Math.abs(x.longValue());
        long b = Math.abs(y.longValue());
        int twos = Long.numberOfTrailingZeros(a | b);
        a >>= Long.numberOfTrailingZeros(a);
        while (b != 0) {
            b >>= Long.numberOfTrailingZeros(b);
            long difference = Math.abs(a - b);
            a = Math.min(a, b);
            b = difference;
        }
        return BigInteger.valueOf(a << twos);
    }

    /** Returns the numerator, which carries the sign. */
    public BigInteger numerator() {
        return numerator;
    }

    /** Returns the denominator, which is positive. */
    public BigInteger denominator() {
        return denominator;
    }

    /** Returns -1, 0 or 1. */
    public int signum() {
        return numerator.signum();
    }

    /** Returns the sum. */
    public Rational add(Rational other) {
        if (signum() == 0 || other.signum() == 0) {
            return signum() == 0 ? other : this;
        }
        // Only a common factor of the denominators can cancel, so no gcd is taken of the long products.
        BigInteger common = gcd(denominator, other.denominator);
        BigInteger part = quotient(denominator, common);
        BigInteger sum = numerator.multiply(quotient(other.denominator, common)).add(other.numerator.multiply(part));
        if (sum.signum() == 0) {
            return ZERO;
        }
        BigInteger cancelled = gcd(sum, common);
        return new Rational(quotient(sum, cancelled), part.multiply(quotient(other.denominator, cancelled)));
    }

    /** Returns the difference. */
    public Rational sub(Rational other) {
        return add(other.neg());
    }

    /** Returns the product. */
    public Rational mul(Rational other) {
        if (equals(ONE) || other.equals(ONE)) {
            return equals(ONE) ? other : this;
        }
        if (signum() == 0 || other.signum() == 0) {
            return ZERO;
        }
        BigInteger first = gcd(numerator, other.denominator);
        BigInteger second = gcd(other.numerator, denominator);
        return new Rational(
                quotient(numerator, first).multiply(quotient(other.numerator, second)),
                quotient(denominator, second).multiply(quotient(other.denominator, first)));
    }

    /**
     * Returns the quotient.
     *
     * @throws ArithmeticException if the divisor is 0
     */
    public Rational div(Rational other) {
        if (other.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        return mul(new Rational(
                other.signum() < 0 ? other.denominator.negate() : other.denominator, other.numerator.abs()));
    }

    /** Returns the negation. */
    public Rational neg() {
        return new Rational(numerator.negate(), denominator);
    }

    /** Returns the absolute value. */
    public Rational abs() {
        return signum() < 0 ? neg() : this;
    }

    /** Returns the smaller number. */
    public Rational min(Rational other) {
        return compareTo(other) <= 0 ? this : other;
    }

    /** Returns the larger number. */
    public Rational max(Rational other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Returns the product with two to the given power. */
    public Rational scaleB(int exponent) {
        if (signum() == 0) {
            return this;
        }
        if (exponent >= 0) {
            int cancelled = Math.min(exponent, denominator.getLowestSetBit());
            return new Rational(numerator.shiftLeft(exponent - cancelled), denominator.shiftRight(cancelled));
        }
        int shift = Math.negateExact(exponent);
        int cancelled = Math.min(shift, numerator.getLowestSetBit());
        return new Rational(numerator.shiftRight(cancelled), denominator.shiftLeft(shift - cancelled));
    }

    /** Rounds to the context's digits in the context's direction. */
    public BigDecimal toBigDecimal(MathContext context) {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), context);
    }

    /** Returns the largest double at or below this number, or negative infinity. */
    public double toDoubleDown() {
        if (isQuotientOfDoubles()) {
            return Rounding.divDown(numerator.doubleValue(), denominator.doubleValue()) + 0.0;
        }
        return Dyadic.nearQuotient(numerator, denominator).toDoubleDown();
    }

    /** Returns the smallest double at or above this number, or positive infinity. */
    public double toDoubleUp() {
        if (isQuotientOfDoubles()) {
            return Rounding.divUp(numerator.doubleValue(), denominator.doubleValue());
        }
        return Dyadic.nearQuotient(numerator, denominator).toDoubleUp();
    }

    /** Returns both roundings for the price of one division. */
    Interval enclosure() {
        if (isQuotientOfDoubles()) {
            return Interval.of(toDoubleDown(), toDoubleUp());
        }
        Dyadic near = Dyadic.nearQuotient(numerator, denominator);
        return Interval.of(near.toDoubleDown(), near.toDoubleUp());
    }

    private boolean isQuotientOfDoubles() {
        int length = denominator.bitLength();
        return numerator.bitLength() <= 53 && length < 1000 && length - denominator.getLowestSetBit() <= 53;
    }

    @Override
    public int compareTo(Rational other) {
        return denominator.equals(other.denominator)
                ? numerator.compareTo(other.numerator)
                : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify.
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    /** Returns the exact value: a decimal where one exists, otherwise {@code numerator/denominator}. */
    @Override
    public String toString() {
        int twos = denominator.getLowestSetBit();
        BigInteger odd = denominator.shiftRight(twos);
        int fives = (int) Math.ceil((odd.bitLength() - 1) / (Math.log(5) / Math.log(2)));
        if (!FIVE.pow(fives).equals(odd)) {
            return numerator + "/" + denominator;
        }
        int scale = Math.max(twos, fives);
        BigInteger digits = numerator.shiftLeft(scale - twos).multiply(FIVE.pow(scale - fives));
        return IntervalFormat.number(new BigDecimal(digits, scale));
    }
}
