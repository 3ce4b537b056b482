package io.github.intersample.proofs.check.core;

import java.util.List;

/**
 * Proves goals whose quantity has {@code f'' = rate f'} exactly, constants included. Then f is monotone: it is safe if
 * it starts so and either never rises, or has a safe limit {@code f(0) - f'(0) / rate}.
 */
public record Exponential(boolean forward, Fraction rate) implements Argument {
    @Override
    public List<Goal> unproved(Dynamics dynamics, Ball v, List<Goal> goals) {
        Work work = dynamics.work;
        Ball m = dynamics.matrix(forward);
        Ball slope = v.times(m, work);
        Ball defect = slope.times(m, work).plus(slope.times(rate.negate()));
        Ball limit = rate.signum() < 0 ? v.plus(slope.times(Fraction.ONE.over(rate.negate()))) : v;
        return Argument.without(
                goals,
                Argument.vanishing(defect, m, goals, forward, work).stream()
                        .filter(goal -> goal.holds(v, forward, work))
                        .filter(goal -> rate.signum() < 0
                                ? goal.holds(limit, forward, work)
                                : Goal.highest(slope, goal.bound.sign(), goal.fixed(forward), work)
                                                .signum()
                                        <= 0)
                        .toList());
    }
}
