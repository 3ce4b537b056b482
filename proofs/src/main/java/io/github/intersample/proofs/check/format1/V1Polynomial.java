package io.github.intersample.proofs.check.format1;

import java.util.ArrayList;
import java.util.List;

/** Proves goals whose quantity is exactly a polynomial of at most the given degree, by the sign of its slack. */
public record V1Polynomial(boolean forward, int degree) implements V1Argument {
    @Override
    public List<V1Goal> unproved(V1Dynamics dynamics, V1Ball v, List<V1Goal> goals) {
        V1Ball m = dynamics.matrix(forward);
        var terms = new ArrayList<V1Ball>();
        for (int k = 1; k <= degree + 1; k++) {
            terms.add(v);
            v = v.times(m, dynamics.work).times(V1Fraction.of(1, k));
        }
        return V1Argument.without(
                goals,
                V1Argument.vanishing(v, m, goals, forward, dynamics.work).stream()
                        .filter(goal -> holds(goal.bound, terms, goal.fixed(forward), dynamics.work))
                        .toList());
    }

    private static boolean holds(V1Setting.Bound bound, List<V1Ball> terms, V1Ball z, V1Work work) {
        // Time is not negative, so the highest value of each coefficient is the worst.
        var slack = new ArrayList<V1Fraction>();
        terms.forEach(
                term -> slack.add(V1Goal.highest(term, bound.sign(), z, work).negate()));
        slack.set(0, slack.get(0).plus(bound.limit()));
        return new V1Sturm(work).isNonNegative(slack);
    }
}
