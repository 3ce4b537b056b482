package io.github.intersample.proofs.check.format1;

import java.util.List;

/**
 * Proves goals whose quantity has {@code f'' = rate f'} exactly, constants included. Then f is monotone: it is safe if
 * it starts so and either never rises, or has a safe limit {@code f(0) - f'(0) / rate}.
 */
public record V1Exponential(boolean forward, V1Fraction rate) implements V1Argument {
    @Override
    public List<V1Goal> unproved(V1Dynamics dynamics, V1Ball v, List<V1Goal> goals) {
        V1Work work = dynamics.work;
        V1Ball m = dynamics.matrix(forward);
        V1Ball slope = v.times(m, work);
        V1Ball defect = slope.times(m, work).plus(slope.times(rate.negate()));
        V1Ball limit = rate.signum() < 0 ? v.plus(slope.times(V1Fraction.ONE.over(rate.negate()))) : v;
        return V1Argument.without(
                goals,
                V1Argument.vanishing(defect, m, goals, forward, work).stream()
                        .filter(goal -> goal.holds(v, forward, work))
                        .filter(goal -> rate.signum() < 0
                                ? goal.holds(limit, forward, work)
                                : V1Goal.highest(slope, goal.bound.sign(), goal.fixed(forward), work)
                                                .signum()
                                        <= 0)
                        .toList());
    }
}
