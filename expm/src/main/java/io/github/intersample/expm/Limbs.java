package io.github.intersample.expm;

import java.math.BigInteger;

/**
 * Long integers as runs of {@code long}s in base {@code 2^56}, the highest first. In a balanced run each limb is from
 * {@code -2^55} to below {@code 2^55}; in a plain one each but the first is from 0 to below {@code 2^56}.
 */
final class Limbs {
    static final int BITS = 56;

    private static final long MASK = (1L << BITS) - 1;

    /** So many products leave the sums of their upper and of their lower halves below {@code 2^62}. */
    private static final int CHUNK = 64;

    private Limbs() {}

    /** Writes a number that leaves the first limb a few bits to spare as a balanced run. */
    static void set(long[] to, int at, int count, BigInteger value) {
        for (int s = 0; s < count; s++) {
            long limb = value.shiftRight(BITS * (count - 1 - s)).longValue();
            to[at + s] = s == 0 ? limb : limb & MASK;
        }
        balance(to, at, count);
    }

    static BigInteger get(long[] from, int at, int count) {
        byte[] bytes = new byte[7 * count];
        long carry = 0;
        for (int s = count - 1; s >= 0; s--) {
            long limb = from[at + s] + carry;
            carry = limb >> BITS;
            for (int b = 0; b < 7; b++) {
                bytes[7 * s + b] = (byte) (limb >> (48 - 8 * b));
            }
        }
        return new BigInteger(bytes);
    }

    static void balance(long[] run, int at, int count) {
        for (int s = at + count - 1; s > at; s--) {
            long carry = (run[s] + (1L << (BITS - 1))) >> BITS;
            run[s] -= carry << BITS;
            run[s - 1] += carry;
        }
    }

    /** Adds the exact sum of products of balanced limbs to {@code sum[at]}, and carries into the two limbs before. */
    static void addProducts(long[] a, int i, long[] b, int j, int terms, long[] sum, int at) {
        for (int from = 0; from < terms; from += CHUNK) {
            int to = Math.min(terms, from + CHUNK);
            long upper = 0;
            long wrapped = 0;
            for (int k = from; k < to; k++) {
                upper += Math.multiplyHigh(a[i + k] << (Long.SIZE - BITS), b[j + k]);
                wrapped += a[i + k] * b[j + k];
            }
            // The lower halves sum to less than 2^62, so the wrapped sum tells them exactly.
            long low = sum[at] + (wrapped - (upper << BITS));
            long high = sum[at - 1] + upper + (low >> BITS);
            sum[at] = low & MASK;
            sum[at - 1] = high & MASK;
            sum[at - 2] += high >> BITS;
        }
    }

    /** Counts the leading bits of a plain run that only repeat its sign, within its first four limbs. */
    static int spareBits(long[] run, int at) {
        long sign = run[at] >> 63;
        for (int s = 0; s < 4; s++) {
            long limb = (run[at + s] ^ sign) & MASK;
            if (limb != 0) {
                return BITS * s + Long.numberOfLeadingZeros(limb) - (Long.SIZE - BITS);
            }
        }
        return 4 * BITS;
    }

    /** Shifts a plain run left by fewer than its spare bits, and keeps the first limbs, rounded down, as a balanced run. */
    static void shift(long[] from, int start, int length, int bits, long[] to, int at, int count) {
        int part = bits % BITS;
        for (int s = 0, source = bits / BITS; s < count; s++, source++) {
            long first = source < length ? from[start + source] : 0;
            long second = source + 1 < length ? from[start + source + 1] : 0;
            to[at + s] = (first << part | second >>> (BITS - part)) & MASK;
        }
        to[at] = to[at] << (Long.SIZE - BITS) >> (Long.SIZE - BITS);
        balance(to, at, count);
    }

    /** Bounds a balanced run's magnitude in units of its first limb, but for a few roundings; at least {@code 2^-900}. */
    static double magnitude(long[] run, int at, int count) {
        double weight = 1;
        int s = 0;
        for (; s < Math.min(count - 2, 15) && run[at + s] == 0; s++) {
            weight *= 0x1p-56;
        }
        return (Math.abs((double) run[at + s] + (double) run[at + s + 1] * 0x1p-56) + 0x1p-56) * weight;
    }
}
