package io.github.intersample.proofs.kernel;

import io.github.intersample.proofs.search.Status;
import java.util.BitSet;

/** The status of each sample of a block, over the constraints seen so far. */
public final class Tally {
    private final byte[] statuses;
    private final BitSet atInstants = new BitSet();

    public Tally(int size) {
        statuses = new byte[size];
    }

    /** Statuses are declared in the order in which they outrank each other. */
    @SuppressWarnings("EnumOrdinal")
    public void add(int sample, Status status, boolean atInstant) {
        statuses[sample] = (byte) Math.max(statuses[sample], status.ordinal());
        if (atInstant) {
            atInstants.set(sample);
        }
    }

    @SuppressWarnings("EnumOrdinal")
    public boolean is(int sample, Status status) {
        return statuses[sample] == status.ordinal();
    }

    public int size() {
        return statuses.length;
    }

    public int violatedAtInstants() {
        return atInstants.cardinality();
    }
}
