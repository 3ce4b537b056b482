package io.github.intersample.interval;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads exact numbers, under limits that keep a short text from becoming a huge integer. */
record RationalText(int maxLength, int maxExponent) {
    /** For numbers that people write. */
    static final RationalText INPUT = new RationalText(2000, 5000);

    /** For whatever an interval of any precision prints. */
    static final RationalText ENDS = new RationalText(2 * Precision.MAX_DIGITS + 100, 250_000);

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE]([+-]?\\d+))?");
    private static final Pattern HEXADECIMAL =
            Pattern.compile("([+-]?)0[xX](?=\\.?\\p{XDigit})(\\p{XDigit}*)\\.?(\\p{XDigit}*)(?:[pP]([+-]?\\d+))?");

    Rational parse(String text) {
        if (text.length() > maxLength) {
            throw new NumberFormatException(String.format(
                    Locale.ROOT, "a number is limited to %,d characters; this one has %d", maxLength, text.length()));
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

    private Rational parseTerm(String term, String text) {
        Rational quick = shortDecimal(term);
        if (quick != null) {
            return quick;
        }
        Matcher decimal = DECIMAL.matcher(term);
        if (decimal.matches()) {
            if (decimal.group(1) != null) {
                exponent(decimal.group(1), maxExponent, text);
            }
            return Rational.of(new BigDecimal(term));
        }
        Matcher hex = HEXADECIMAL.matcher(term);
        if (!hex.matches()) {
            throw new NumberFormatException('"' + text + "\" is not a number");
        }
        int exponent = hex.group(4) == null ? 0 : exponent(hex.group(4), maxExponent * 3322 / 1000, text);
        BigInteger digits = new BigInteger(hex.group(1) + hex.group(2) + hex.group(3), 16);
        return Rational.of(digits, BigInteger.ONE)
                .scaleB(exponent - 4 * hex.group(3).length());
    }

    /** Reads up to 18 digits with an exponent of up to 3, which is nearly every number in a file; null for the rest. */
    private static @Nullable Rational shortDecimal(String term) {
        int length = term.length();
        int start = term.startsWith("-") || term.startsWith("+") ? 1 : 0;
        int at = start;
        int point = -1;
        long digits = 0;
        for (; at < length; at++) {
            char c = term.charAt(at);
            if (c >= '0' && c <= '9' && digits < 100_000_000_000_000_000L) {
                digits = 10 * digits + (c - '0');
            } else if (c == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        if (at - start == (point < 0 ? 0 : 1)) {
            return null;
        }
        int scale = point < 0 ? 0 : at - point - 1;
        if (at < length) {
            boolean negative = term.startsWith("-", at + 1);
            int first = at + (negative || term.startsWith("+", at + 1) ? 2 : 1);
            if ((term.charAt(at) | ' ') != 'e' || first >= length || length - first > 3) {
                return null;
            }
            int exponent = 0;
            for (at = first; at < length; at++) {
                char c = term.charAt(at);
                if (c < '0' || c > '9') {
                    return null;
                }
                exponent = 10 * exponent + (c - '0');
            }
            scale += negative ? exponent : -exponent;
        }
        long signed = term.startsWith("-") ? -digits : digits;
        return scale >= 0 && digits != 0
                ? Rational.ofShortDecimal(signed, scale)
                : Rational.of(BigDecimal.valueOf(signed, scale));
    }

    private int exponent(String digits, int limit, String text) {
        BigInteger exponent = new BigInteger(digits);
        if (exponent.abs().compareTo(BigInteger.valueOf(limit)) > 0) {
            throw new NumberFormatException(String.format(
                    Locale.ROOT, "\"%s\" is past the limit of %,d on a decimal exponent", text, maxExponent));
        }
        return exponent.intValueExact();
    }
}
