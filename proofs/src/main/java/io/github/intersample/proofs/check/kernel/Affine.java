package io.github.intersample.proofs.check.kernel;

import java.math.BigInteger;
import java.util.List;

/** Quantities that lie in {@code rows z + offset}, for the state z at some instant. */
public record Affine(Polynomial rows, Bounds offset) {
    /** Returns {@code rows z - limits}. */
    public static Affine excess(Polynomial rows, Matrix limits) {
        return new Affine(rows, new Bounds(limits.map(BigInteger::negate).times(Matrix.filled(1, 2, 1))));
    }

    /**
     * Returns the same quantities in terms of the state before the steps, which are in the order of time.
     *
     * @param chosen whether there is one row, and the signals are not free but those that raise it most
     */
    public Affine before(List<Step> steps, boolean chosen) {
        Affine result = this;
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            Bounds sum = result.offset.plus(step.error().image(result.rows));
            for (Polynomial gain : step.gains()) {
                Bounds effect = step.signal().image(result.rows.times(gain));
                sum = sum.plus(chosen ? effect.top() : effect);
            }
            result = new Affine(result.rows.times(step.map()), sum);
        }
        return result;
    }

    /** Rounds the rows, and charges what they lose to the offset, for a state within the box. */
    public Affine rounded(int places, int order, Bounds state) {
        Polynomial kept = rows.rounded(places, order);
        return new Affine(kept, offset.plus(state.image(rows.minus(kept))));
    }
}
