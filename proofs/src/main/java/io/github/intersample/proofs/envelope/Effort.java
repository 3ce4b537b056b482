package io.github.intersample.proofs.envelope;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A budget of work, in multiplications of doubles: roughly nanoseconds, but the same on every machine. It is also spent
 * when the thread is interrupted. Not thread-safe.
 */
public final class Effort {
    /** One or two minutes: thrice what a plant of 125,000 states needs for a hold of 12,000 time constants. */
    public static final long LONG = 150_000_000_000L;

    /** What one question may take that has no large plant to excuse it: some fifteen seconds. */
    public static final long USUAL = 15_000_000_000L;

    private final boolean interruptible;
    private long limit;
    private long spent;
    private @Nullable Object lastPrepared;

    public Effort(long limit) {
        this(limit, true);
    }

    private Effort(long limit, boolean interruptible) {
        this.limit = limit;
        this.interruptible = interruptible;
    }

    /** Returns a budget that no interrupt spends, for short work whose result is kept. */
    public static Effort steadfast(long limit) {
        return new Effort(limit, false);
    }

    public void spend(long work) {
        spent += work;
    }

    /** Spends the work of preparing something, unless that is what was prepared last. */
    void spendOn(Object prepared, long work) {
        spend(prepared.equals(lastPrepared) ? 0 : work);
        lastPrepared = prepared;
    }

    public long spent() {
        return spent;
    }

    public long left() {
        return limit - spent;
    }

    /** Allows at most so much more. */
    public void cut(long more) {
        limit = Math.min(limit, spent + more);
    }

    /** Returns what is kept under a key, or else does the work, and keeps its result unless this budget cut it short. */
    public <K, V> V remember(Map<K, V> kept, K key, Supplier<V> work) {
        V known = kept.get(key);
        V result = known == null ? work.get() : known;
        if (!isSpent()) {
            kept.put(key, result);
        }
        return result;
    }

    public boolean isSpent() {
        return spent > limit || (interruptible && Thread.currentThread().isInterrupted());
    }
}
