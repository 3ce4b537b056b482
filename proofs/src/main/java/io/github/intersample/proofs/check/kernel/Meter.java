package io.github.intersample.proofs.check.kernel;

/** Limits the arithmetic of this thread, in units of about one product of machine words. It can only end a check. */
public final class Meter {
    private static final ThreadLocal<long[]> LEFT = ThreadLocal.withInitial(() -> new long[] {Long.MAX_VALUE});

    private Meter() {}

    /** Allows some tens of seconds, and more for a long certificate. */
    public static void reset(long characters) {
        LEFT.get()[0] = (1L << 36) + (characters << 16);
    }

    /** Allows some more for a row of a log. */
    public static void addRow() {
        LEFT.get()[0] += 1 << 27;
    }

    public static long left() {
        return LEFT.get()[0];
    }

    /** Pays in advance for products of integers of the given lengths in bits. */
    static void charge(long products, int leftBits, int rightBits) {
        Denial.unless(Math.max(leftBits, rightBits) <= 1 << 18, "a number grows past the limit of 262144 bits");
        LEFT.get()[0] -= products * (24 + (leftBits / 64 + 2L) * (rightBits / 64 + 2));
        Denial.unless(LEFT.get()[0] >= 0, "the check is past the limit on arithmetic for a certificate of its length");
    }
}
