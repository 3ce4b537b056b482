package io.github.intersample.interval;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads exact numbers, under limits that keep a short text from becoming a huge integer. */
final class RationalText {
    private static final int MAX_LENGTH = 2000;
    private static final int MAX_EXPONENT = 5000;
    private static final int MAX_BINARY_EXPONENT = 16_610;

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE]([+-]?\\d+))?");
    private static final Pattern HEXADECIMAL =
            Pattern.compile("([+-]?)0[xX](?=\\.?\\p{XDigit})(\\p{XDigit}*)\\.?(\\p{XDigit}*)(?:[pP]([+-]?\\d+))?");

    private RationalText() {}

    static Rational parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new NumberFormatException("a number is limited to 2,000 characters; this one has " + text.length());
        }
        int slash = text.indexOf('/');
        if (slash < 0) {
            return parseTerm(text.strip(), text);
        }
        Rational divisor = parseTerm(text.substring(slash + 1).strip(), text);
        if (divisor.signum() == 0) {
            throw new NumberFormatException('"' + text + "\" divides by zero");
        }
        return parseTerm(text.substring(0, slash).strip(), text).div(divisor);
    }

    private static Rational parseTerm(String term, String text) {
        Matcher decimal = DECIMAL.matcher(term);
        if (decimal.matches()) {
            if (decimal.group(1) != null) {
                exponent(decimal.group(1), MAX_EXPONENT, text);
            }
            return Rational.of(new BigDecimal(term));
        }
        Matcher hex = HEXADECIMAL.matcher(term);
        if (!hex.matches()) {
            throw new NumberFormatException('"' + text + "\" is not a number");
        }
        int exponent = hex.group(4) == null ? 0 : exponent(hex.group(4), MAX_BINARY_EXPONENT, text);
        BigInteger digits = new BigInteger(hex.group(1) + hex.group(2) + hex.group(3), 16);
        return Rational.of(digits, BigInteger.ONE)
                .scaleB(exponent - 4 * hex.group(3).length());
    }

    private static int exponent(String digits, int limit, String text) {
        BigInteger exponent = new BigInteger(digits);
        if (exponent.abs().compareTo(BigInteger.valueOf(limit)) > 0) {
            throw new NumberFormatException('"' + text + "\" is past the limit of 5,000 on a decimal exponent");
        }
        return exponent.intValueExact();
    }
}
