package io.github.intersample.proofs;

/** What was proved about a hold. Violated outranks undecided, which outranks safe. */
public sealed interface Verdict {
    /** Returns the kind of this verdict. */
    default Outcome outcome() {
        if (this instanceof Safe) {
            return Outcome.SAFE;
        }
        return this instanceof Violated ? Outcome.VIOLATED : Outcome.UNDECIDED;
    }

    /** Proved: the constraints hold at every instant of the hold. */
    record Safe() implements Verdict {}

    /**
     * Proved: a constraint fails.
     *
     * @param constraint the constraint
     * @param witness where it fails
     */
    record Violated(Constraint constraint, Witness witness) implements Verdict {}

    /**
     * Neither was proved.
     *
     * @param constraint the constraint in doubt
     * @param sample the number of the first sample in doubt, from 1
     * @param reason what stopped the search
     */
    record Undecided(Constraint constraint, long sample, Reason reason) implements Verdict {}

    /** Why a search stopped without a verdict. */
    enum Reason {
        /** The worst value and the bound agree to every digit allowed. Allow more digits, or a tolerance. */
        DIGITS_EXHAUSTED,
        /** Binary64 is not enough, and apfloat is not on the class path. */
        NO_HIGH_PRECISION,
        /** The plant swings too often in one hold, or has too wide parameters, for the search's fixed budget. */
        BUDGET_SPENT,
        /** The thread was interrupted. */
        INTERRUPTED
    }
}
