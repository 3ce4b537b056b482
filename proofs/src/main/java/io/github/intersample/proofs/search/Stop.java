package io.github.intersample.proofs.search;

import io.github.intersample.proofs.envelope.Effort;

/** Why a search ended without all that was asked. */
public enum Stop {
    /** What is left is rounding. */
    ROUNDING,
    NO_HIGH_PRECISION,
    BUDGET,
    INTERRUPTED;

    /** Returns the reason for a spent {@link Effort}. */
    public static Stop spent() {
        return Thread.currentThread().isInterrupted() ? INTERRUPTED : BUDGET;
    }
}
