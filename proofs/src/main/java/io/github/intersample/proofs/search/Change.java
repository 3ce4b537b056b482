package io.github.intersample.proofs.search;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Dynamics;
import io.github.intersample.proofs.envelope.Switching;
import io.github.intersample.proofs.model.Definition;
import java.util.ArrayList;
import java.util.List;

/**
 * The values that a signal takes from some moment on.
 *
 * @param at a hold from 0, or for a disturbance the time since the very start
 */
public record Change(Rational at, List<Rational> values) {
    /** Drops the changes that change nothing, and of those at one moment all but the last. */
    public static List<Change> merged(List<Change> inOrder) {
        var merged = new ArrayList<Change>();
        for (Change change : inOrder) {
            if (!merged.isEmpty() && merged.get(merged.size() - 1).at.equals(change.at)) {
                merged.remove(merged.size() - 1);
            }
            if (merged.isEmpty() || !merged.get(merged.size() - 1).values.equals(change.values)) {
                merged.add(change);
            }
        }
        return merged;
    }

    /**
     * Returns the disturbance that drives a signed quantity up, over a span that ends at the time in question.
     *
     * @param from where the span starts, in holds
     * @param length at most one hold
     */
    public static List<Change> disturbance(
            Definition problem, int sign, List<Switching> switchings, Rational from, Rational length) {
        int[] varying = Dynamics.varying(problem);
        var changes = new ArrayList<Change>();
        Rational at = from;
        for (int k = switchings.size() - 1; k >= 0; k--) {
            Switching switching = switchings.get(k);
            if (switching.lag().compareTo(length) < 0) {
                var values = new ArrayList<>(problem.disturbance().centre());
                for (int c = 0; c < varying.length; c++) {
                    values.set(
                            varying[c],
                            problem.disturbance()
                                    .get(varying[c])
                                    .end(switching.high().get(c) ? sign : -sign));
                }
                changes.add(new Change(at.mul(problem.dt()), values));
                at = from.add(length).sub(switching.lag());
            }
        }
        return changes.isEmpty()
                ? List.of(
                        new Change(from.mul(problem.dt()), problem.disturbance().centre()))
                : changes;
    }
}
