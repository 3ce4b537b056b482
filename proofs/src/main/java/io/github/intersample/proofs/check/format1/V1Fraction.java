package io.github.intersample.proofs.check.format1;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An exact number with a positive denominator. It need not be in lowest terms, so compare it with {@link #atMost}. */
public record V1Fraction(BigInteger num, BigInteger den) {
    public static final V1Fraction ZERO = of(0, 1);
    public static final V1Fraction ONE = of(1, 1);
    private static final int MAX_LENGTH = 30_000;
    private static final int MAX_EXPONENT = 20_000;
    private static final Pattern HEXADECIMAL =
            Pattern.compile("([+-]?)0[xX](\\p{XDigit}*+)\\.?(\\p{XDigit}*+)(?:[pP]([+-]?\\d+))?");

    public static V1Fraction of(long num, long den) {
        return new V1Fraction(BigInteger.valueOf(num), BigInteger.valueOf(den));
    }

    public static V1Fraction powerOfTwo(int exponent) {
        return new V1Fraction(
                BigInteger.ONE.shiftLeft(Math.max(exponent, 0)), BigInteger.ONE.shiftLeft(Math.max(-exponent, 0)));
    }

    /** Reads a decimal, a hexadecimal or a quotient of two such, or throws a {@link NumberFormatException}. */
    public static V1Fraction parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new NumberFormatException("it is past the limit of " + MAX_LENGTH + " characters");
        }
        int slash = text.indexOf('/');
        if (slash < 0) {
            return term(text.strip());
        }
        V1Fraction divisor = term(text.substring(slash + 1).strip());
        if (divisor.signum() == 0) {
            throw new NumberFormatException("it divides by zero");
        }
        return term(text.substring(0, slash).strip()).over(divisor);
    }

    private static V1Fraction term(String text) {
        Matcher hex = text.indexOf('x') >= 0 || text.indexOf('X') >= 0 ? HEXADECIMAL.matcher(text) : null;
        if (hex != null && hex.matches()) {
            int exponent = hex.group(4) == null ? 0 : limited(Integer.parseInt(hex.group(4)));
            var digits = new BigInteger(hex.group(1) + hex.group(2) + hex.group(3), 16);
            return new V1Fraction(digits, BigInteger.ONE)
                    .times(powerOfTwo(exponent - 4 * hex.group(3).length()));
        }
        // BigDecimal also reads other scripts, in which 105 can look like 1.5.
        if (text.chars().anyMatch(c -> c > '~')) {
            throw new NumberFormatException("it has a character outside ASCII");
        }
        var decimal = new BigDecimal(text);
        int scale = Math.max(limited(decimal.scale()), 0);
        return new V1Fraction(decimal.setScale(scale).unscaledValue(), BigInteger.TEN.pow(scale));
    }

    private static int limited(int exponent) {
        if (exponent < -MAX_EXPONENT || exponent > MAX_EXPONENT) {
            throw new NumberFormatException("its exponent is past the limit of " + MAX_EXPONENT);
        }
        return exponent;
    }

    public int signum() {
        return num.signum();
    }

    public boolean atMost(V1Fraction other) {
        return num.multiply(other.den).compareTo(other.num.multiply(den)) <= 0;
    }

    public V1Fraction negate() {
        return new V1Fraction(num.negate(), den);
    }

    public V1Fraction plus(V1Fraction other) {
        return new V1Fraction(num.multiply(other.den).add(other.num.multiply(den)), den.multiply(other.den));
    }

    public V1Fraction minus(V1Fraction other) {
        return plus(other.negate());
    }

    public V1Fraction times(V1Fraction other) {
        return new V1Fraction(num.multiply(other.num), den.multiply(other.den));
    }

    /** Divides by a number that is not zero. */
    public V1Fraction over(V1Fraction other) {
        return times(new V1Fraction(other.signum() < 0 ? other.den.negate() : other.den, other.num.abs()));
    }

    public V1Fraction reduced() {
        BigInteger common = num.gcd(den);
        return new V1Fraction(num.divide(common), den.divide(common));
    }

    public int bitLength() {
        return Math.max(num.bitLength(), den.bitLength());
    }
}
