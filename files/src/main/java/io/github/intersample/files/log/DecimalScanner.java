package io.github.intersample.files.log;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Reads an everyday decimal in one pass, as one of the two doubles around it. Not thread-safe.
 *
 * <p>Three cuts make the number too small: to 18 digits by less than {@code 10^-17} of it, of the power of ten to 63 bits
 * by {@code 2^-62}, and of their product to its high word by {@code 2^-60}. Together that is below {@code 2^-54}, and so
 * less than half the gap between any two doubles nearby. Rounding to nearest therefore cannot pass the double at or below
 * the number, nor the one at or above it. Neither can the second rounding of a subnormal result.
 */
final class DecimalScanner {
    /** An array must have so many bytes from the end of a number on. */
    static final int LOOKAHEAD = Long.BYTES;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int MOST_DIGITS = 18;
    private static final long[] TENS = new long[MOST_DIGITS + 1];

    /** With an exponent of three digits, such a text is within every limit on a number. */
    private static final int LONGEST = 400;

    // From the least subnormal with 18 digits to the greatest power that cannot overflow.
    private static final int LEAST_POWER = -341;
    private static final int GREATEST_POWER = 290;

    // Each power of ten is its significand, cut to 63 bits, times two to its exponent.
    private static final long[] SIGNIFICANDS = new long[GREATEST_POWER - LEAST_POWER + 1];
    private static final int[] EXPONENTS = new int[SIGNIFICANDS.length];

    static {
        TENS[0] = 1;
        for (int p = 1; p < TENS.length; p++) {
            TENS[p] = 10 * TENS[p - 1];
        }
        BigInteger power = BigInteger.ONE;
        for (int p = 0; p <= GREATEST_POWER; p++, power = power.multiply(BigInteger.TEN)) {
            tabulate(p, power, 0);
        }
        // Repeated divisions that round down give the same as one.
        int scale = -4 * LEAST_POWER;
        power = BigInteger.ONE.shiftLeft(scale);
        for (int p = 0; p >= LEAST_POWER; p--, power = power.divide(BigInteger.TEN)) {
            tabulate(p, power, scale);
        }
    }

    /** After {@link #scan}: the number, or NaN if the exact parser must judge the text. */
    double value;

    // The number so far is the digits times ten to the power.
    private long digits;
    private int power;

    private static void tabulate(int power, BigInteger scaled, int scale) {
        int excess = scaled.bitLength() - 63;
        SIGNIFICANDS[power - LEAST_POWER] = scaled.shiftRight(excess).longValue();
        EXPONENTS[power - LEAST_POWER] = excess - scale;
    }

    /** Returns the {@link #value} of a whole text with a decimal point, or NaN. */
    static double parse(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        var scanner = new DecimalScanner();
        int end = scanner.scan(Arrays.copyOf(bytes, bytes.length + LOOKAHEAD), 0, '.');
        return end == bytes.length ? scanner.value : Double.NaN;
    }

    /**
     * Reads as far as the text looks like a number, and returns where that ends.
     *
     * @param mark the decimal mark
     */
    int scan(byte[] text, int from, char mark) {
        int minus = text[from] == '-' ? 1 : 0;
        int first = from + minus + (text[from] == '+' ? 1 : 0);
        digits = 0;
        power = 0;
        int at = appendSingly(text, first);
        boolean valid = at > first;
        if (text[at] == mark) {
            int fraction = at + 1;
            at = appendSingly(text, appendInWords(text, fraction));
            power -= at - fraction;
            valid |= at > fraction;
        }
        valid &= at - first <= LONGEST;
        if (text[at] == 'e' || text[at] == 'E') {
            byte sign = text[++at];
            int start = sign == '-' || sign == '+' ? ++at : at;
            int exponent = 0;
            for (; at < start + 3 && CellText.isDigit(text[at]); at++) {
                exponent = 10 * exponent + (text[at] - '0');
            }
            valid &= at > start;
            power += sign == '-' ? -exponent : exponent;
        }
        value = valid ? (1 - 2 * minus) * toDouble() : Double.NaN;
        return at;
    }

    private int appendSingly(byte[] text, int from) {
        int at = from;
        while (CellText.isDigit(text[at])) {
            if (digits < TENS[MOST_DIGITS - 1]) {
                digits = 10 * digits + (text[at] - '0');
            } else {
                power++;
            }
            at++;
        }
        return at;
    }

    /** Takes up to eight digits at once, as long as none must be dropped. */
    private int appendInWords(byte[] text, int from) {
        int at = from;
        int count;
        do {
            long word = (long) WORDS.get(text, at) ^ 0x3030303030303030L;
            // Adding 0x76 sets the top bit of a byte above 9.
            count = Long.numberOfTrailingZeros((word | (word + 0x7676767676767676L)) & 0x8080808080808080L) >>> 3;
            if (count == 0 || digits >= TENS[MOST_DIGITS - count]) {
                break;
            }
            // Neighbours join into numbers of two, four and eight digits.
            word <<= 64 - 8 * count;
            word = (10 * word + (word >>> 8)) & 0x00FF00FF00FF00FFL;
            word = (100 * word + (word >>> 16)) & 0x0000FFFF0000FFFFL;
            word = (10_000 * word + (word >>> 32)) & 0xFFFFFFFFL;
            digits = digits * TENS[count] + word;
            at += count;
        } while (count == Long.BYTES);
        return at;
    }

    private double toDouble() {
        if (power < LEAST_POWER || power > GREATEST_POWER) {
            return Double.NaN;
        }
        int shift = Long.numberOfLeadingZeros(digits) - 1;
        long high = Math.multiplyHigh(digits << shift, SIGNIFICANDS[power - LEAST_POWER]);
        int exponent = EXPONENTS[power - LEAST_POWER] + 64 - shift;
        // Two to the whole exponent may be no double. The first product is exact.
        return (double) high * twoTo(exponent >> 1) * twoTo(exponent - (exponent >> 1));
    }

    private static double twoTo(int exponent) {
        return Double.longBitsToDouble((exponent + 1023L) << 52);
    }
}
