package io.github.intersample.proofs.certificate;

import io.github.intersample.proofs.check.core.Argument;
import io.github.intersample.proofs.check.core.Ball;
import io.github.intersample.proofs.check.core.Dynamics;
import io.github.intersample.proofs.check.core.Exponential;
import io.github.intersample.proofs.check.core.Fraction;
import io.github.intersample.proofs.check.core.Goal;
import io.github.intersample.proofs.check.core.Polynomial;
import io.github.intersample.proofs.check.core.Work;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads from the exact derivatives at time 0 which exact rule may prove a goal, and how flatly it leaves its bound. */
final class Ties {
    private static final int MAX_DEGREE = 64;

    private final Dynamics dynamics;
    private final boolean forward;
    private final Ball m;
    private final Map<Ball, List<Ball>> powers = new HashMap<>();

    Ties(Dynamics dynamics, boolean forward) {
        this.dynamics = dynamics;
        this.forward = forward;
        m = dynamics.matrix(forward);
    }

    private Ball power(Goal goal, int k) {
        List<Ball> known = powers.computeIfAbsent(goal.moving(forward), v -> new ArrayList<>(List.of(v)));
        while (known.size() <= k) {
            known.add(known.get(known.size() - 1).times(m, dynamics.work));
        }
        return known.get(k);
    }

    private Fraction derivative(Goal goal, int k, int sign) {
        return Goal.highest(power(goal, k), sign, goal.fixed(forward), dynamics.work);
    }

    private boolean vanishes(Goal goal, int k) {
        return derivative(goal, k, 1).signum() == 0 && derivative(goal, k, -1).signum() == 0;
    }

    /** Proposes a rate if the first derivatives fit one. */
    Optional<Argument> exponential(Goal goal) {
        if (vanishes(goal, 2)) {
            return vanishes(goal, 3) ? Optional.of(exponential(goal, Fraction.ZERO)) : Optional.empty();
        }
        for (int side = -1; side <= 1; side += 2) {
            // Over a box, a negative rate turns the highest slope into the lowest curvature.
            Fraction first = derivative(goal, 1, side);
            for (int sign = -1; sign <= 1 && first.signum() != 0; sign += 2) {
                Fraction rate = derivative(goal, 2, side * sign).over(first);
                if (rate.signum() > 0
                        && first.times(rate)
                                        .times(rate)
                                        .minus(derivative(goal, 3, side))
                                        .signum()
                                == 0) {
                    Exponential rule =
                            exponential(goal, rate.times(Fraction.of(sign, 1)).reduced());
                    if (rule.unproved(dynamics, List.of(goal)).isEmpty()) {
                        return Optional.of(rule);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Moves the sample only where that ends the sequence of derivatives at once, as at an equilibrium. */
    private Exponential exponential(Goal goal, Fraction rate) {
        return new Exponential(
                forward
                        && power(goal, 2)
                                .plus(power(goal, 1).times(rate.negate()))
                                .isZero(),
                rate);
    }

    /** Proposes a degree if a run of derivatives vanishes after the last that does not. */
    Optional<Argument> polynomial(Goal goal) {
        int most = Math.min(m.mid.rows, MAX_DEGREE);
        if (!vanishes(goal, most) || !vanishes(goal, most + 1)) {
            return Optional.empty();
        }
        int degree =
                IntStream.range(0, most).filter(k -> !vanishes(goal, k)).max().orElse(0);
        return Optional.of(new Polynomial(forward && power(goal, degree + 1).isZero(), degree));
    }

    /** Returns the order of the derivative with which the quantity leaves its bound, or 0 if it starts inside. */
    int tangency(Goal goal) {
        if (!goal.bound.limit().atMost(derivative(goal, 0, goal.bound.sign()))) {
            return 0;
        }
        int k = 1;
        while (k < Math.min(m.mid.rows, Work.MAX_ORDER)
                && derivative(goal, k, goal.bound.sign()).signum() == 0) {
            k++;
        }
        return k;
    }
}
