package io.github.intersample.proofs.check.format1;

/** The limits on hints, and a meter of arithmetic in units of about one product of machine words. */
public final class V1Work {
    public static final int MAX_BITS = 40_000;
    public static final int MAX_ORDER = 500;
    public static final int MAX_DEPTH = 4000;
    public static final int MAX_CELLS = 500_000;
    public static final int MAX_INTEGER_BITS = 1 << 18;
    public static final long MAX_UNITS = 1L << 39;

    private static final int UNITS_PER_BYTE = 64;
    private static final long UNITS_PER_GOAL = 1 << 22;

    private final long limit;
    private long spent;

    public V1Work(long limit) {
        this.limit = limit;
    }

    /** Returns the units that a text may cost. They grow with its length, so a short file cannot ask for much. */
    public static long allowance(String text) {
        long length = Math.min(text.chars().filter(c -> c > ' ').count(), 1 << 20);
        return Math.min(MAX_UNITS, (1L << 32) + 128 * length * length);
    }

    /** Pays in advance for products of integers of the given lengths in bits. */
    public void charge(long products, int leftBits, int rightBits) {
        if (Math.max(leftBits, rightBits) > MAX_INTEGER_BITS) {
            throw Refusal.rejected("a number grows past the limit of " + MAX_INTEGER_BITS + " bits");
        }
        long each = 8 + (leftBits / 64 + 1L) * (rightBits / 64 + 1);
        if (products > (limit - spent) / each) {
            throw Refusal.rejected("the check is past the limit on arithmetic for a certificate of this length");
        }
        spent += products * each;
    }

    /** Pays for the memory of a ball that is kept, and returns it. */
    V1Ball keep(V1Ball ball) {
        charge((ball.mid.bytes + ball.rad.bytes) * UNITS_PER_BYTE / 8, 0, 0);
        return ball;
    }

    public long spent() {
        return spent;
    }

    /** Starts afresh for a block of a log, whose goals add to the limit as they are input too. */
    public void reset(int goals) {
        spent = -goals * UNITS_PER_GOAL;
    }
}
