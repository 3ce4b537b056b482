package io.github.intersample.proofs.check.kernel;

import java.math.BigInteger;
import java.util.List;

/** Quantities that lie in {@code rows z + offset}, for the state z at some instant. */
public record Quantities(PolyMatrix rows, Ranges offset) {
    /** Returns {@code rows z - limits}. */
    public static Quantities excess(PolyMatrix rows, Matrix limits) {
        return new Quantities(rows, new Ranges(limits.map(BigInteger::negate).times(Matrix.filled(1, 2, 1))));
    }

    /**
     * Returns the same quantities in terms of the state before the steps, which are in the order of time.
     *
     * @param chosen whether there is one row, and the signals are not free but those that raise it most
     */
    public Quantities before(List<Step> steps, boolean chosen) {
        Quantities result = this;
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            Ranges effect = step.signal().image(result.rows.times(step.gain()));
            Ranges sum = result.offset.plus(step.error().image(result.rows)).plus(chosen ? effect.top() : effect);
            result = new Quantities(result.rows.times(step.map()), sum);
        }
        return result;
    }

    /** Rounds the rows, and charges what they lose to the offset, for a state within the box. */
    public Quantities rounded(int places, int order, Ranges state) {
        PolyMatrix kept = rows.rounded(places, order);
        return new Quantities(kept, offset.plus(state.image(rows.minus(kept))));
    }
}
