package io.github.intersample.interval.internal;

import java.util.function.Supplier;

/** At high precision, any operation may answer an interrupt by clearing the thread's flag and throwing. */
public final class Interruption {
    private Interruption() {}

    /** Returns the step's result, or if an interrupt ends it the fallback's, with the thread's flag set again. */
    public static <T> T recover(Supplier<T> step, Supplier<T> fallback) {
        try {
            return step.get();
        } catch (RuntimeException e) {
            // By name, since apfloat is optional.
            if (!e.getClass().getName().equals("org.apfloat.ApfloatInterruptedException")) {
                throw e;
            }
        }
        try {
            return fallback.get();
        } finally {
            Thread.currentThread().interrupt();
        }
    }

    /** Runs a short step without side effects to its end. */
    public static <T> T outlast(Supplier<T> step) {
        return recover(step, () -> outlast(step));
    }
}
