package io.github.intersample.proofs.kernel;

import io.github.intersample.proofs.Outcome;
import java.util.BitSet;

/** The outcome of each sample of a block, over the claims seen so far. */
public final class Tally {
    private final byte[] outcomes;
    private final BitSet atInstants = new BitSet();

    public Tally(int size) {
        outcomes = new byte[size];
    }

    /** Outcomes are declared in the order in which they outrank each other. */
    @SuppressWarnings("EnumOrdinal")
    public void add(int sample, Outcome outcome, boolean atInstant) {
        outcomes[sample] = (byte) Math.max(outcomes[sample], outcome.ordinal());
        if (atInstant) {
            atInstants.set(sample);
        }
    }

    @SuppressWarnings("EnumOrdinal")
    public boolean is(int sample, Outcome outcome) {
        return outcomes[sample] == outcome.ordinal();
    }

    public int size() {
        return outcomes.length;
    }

    public int violatedAtInstants() {
        return atInstants.cardinality();
    }
}
