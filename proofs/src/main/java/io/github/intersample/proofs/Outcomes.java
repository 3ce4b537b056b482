package io.github.intersample.proofs;

import io.github.intersample.proofs.kernel.Tally;
import io.github.intersample.proofs.search.Status;

/** The outcome of each sample of a block. */
public final class Outcomes {
    private final Tally tally;

    Outcomes(Tally tally) {
        this.tally = tally;
    }

    /** Returns the number of samples. */
    public int size() {
        return tally.size();
    }

    /** Returns the outcome of one sample, counted from 0. */
    public Outcome get(int sample) {
        if (tally.is(sample, Status.SAFE)) {
            return Outcome.SAFE;
        }
        return tally.is(sample, Status.VIOLATED) ? Outcome.VIOLATED : Outcome.UNDECIDED;
    }

    /** Returns how many samples have this outcome. */
    public int count(Outcome outcome) {
        Status status = Findings.status(outcome);
        int count = 0;
        for (int sample = 0; sample < size(); sample++) {
            count += tally.is(sample, status) ? 1 : 0;
        }
        return count;
    }
}
