package io.github.intersample.proofs.check.core;

import java.util.ArrayList;
import java.util.List;

/** Proves goals whose quantity is exactly a polynomial of at most the given degree, by the sign of its slack. */
public record Polynomial(boolean forward, int degree) implements Argument {
    @Override
    public List<Goal> unproved(Dynamics dynamics, Ball v, List<Goal> goals) {
        Ball m = dynamics.matrix(forward);
        var terms = new ArrayList<Ball>();
        for (int k = 1; k <= degree + 1; k++) {
            terms.add(v);
            v = v.times(m, dynamics.work).times(Fraction.of(1, k));
        }
        return Argument.without(
                goals,
                Argument.vanishing(v, m, goals, forward, dynamics.work).stream()
                        .filter(goal -> holds(goal.bound, terms, goal.fixed(forward), dynamics.work))
                        .toList());
    }

    private static boolean holds(Setting.Bound bound, List<Ball> terms, Ball z, Work work) {
        // Time is not negative, so the highest value of each coefficient is the worst.
        var slack = new ArrayList<Fraction>();
        terms.forEach(
                term -> slack.add(Goal.highest(term, bound.sign(), z, work).negate()));
        slack.set(0, slack.get(0).plus(bound.limit()));
        return new Sturm(work).isNonNegative(slack);
    }
}
