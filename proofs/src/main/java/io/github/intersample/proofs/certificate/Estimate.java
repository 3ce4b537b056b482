package io.github.intersample.proofs.certificate;

import io.github.intersample.proofs.check.core.Argument;
import io.github.intersample.proofs.check.core.Ball;
import io.github.intersample.proofs.check.core.Dynamics;
import io.github.intersample.proofs.check.core.Dynamics.Settings;
import io.github.intersample.proofs.check.core.Fraction;
import io.github.intersample.proofs.check.core.Goal;
import io.github.intersample.proofs.check.core.Work;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Guesses the precision and order that some goals need, and a ladder of rungs to climb if the guess is too low. Sizes are
 * binary logarithms, and {@link StrictMath} makes them the same on every machine.
 */
final class Estimate {
    private static final int SPARE_BITS = 40;
    private static final int TOP_BITS = 8192;
    private static final int POWER_STEPS = 16;

    private record Link(int row, int col, double size) {}

    final boolean forward;
    private final int bits;
    private final int order;
    private final boolean matrices;

    Estimate(Dynamics dynamics, List<Goal> goals, boolean forward) {
        this.forward = forward;
        Ball m = dynamics.m;
        int n = m.mid.rows;
        var links = new ArrayList<Link>();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (m.magnitude().at(i, j).signum() != 0) {
                    links.add(new Link(i, j, log(m.magnitude().at(i, j)) - log(m.den)));
                }
            }
        }
        double norm = growth(links, n, 1);
        // The spectral radius of |M| does not depend on the units; the norm does.
        double stiffness = Math.min(norm, growth(links, n, POWER_STEPS));
        order = stiffness > 12 && n > 12 ? 20 : 12;
        double units = goals.stream()
                .mapToDouble(goal -> units(goal, dynamics.work))
                .max()
                .orElse(0);
        // A wide cell multiplies the rounding of a fast mode by the order-th power of its rate.
        double wanted = SPARE_BITS + units + 3 * norm - 2 * stiffness + order * Math.max(0, stiffness - 8);
        double wrapped = wanted + 1.5 * StrictMath.pow(2, stiffness);
        double stepping = StrictMath.pow(2, norm + 1)
                * wrapped
                / 6
                * (3.0 * links.size() + 15.0 * n)
                * (norm + 2)
                * Argument.groups(goals, forward).size();
        matrices = n <= 64 || norm > 12 || stepping > (norm + 5) * n * n * (n / 2.0 + 30);
        bits = (int) Math.min(Work.MAX_BITS, 32 * Math.ceil((matrices ? wanted : wrapped) / 32));
    }

    /** Returns the mean growth of |M|^k applied to ones, and at least 0. */
    private static double growth(List<Link> links, int n, int steps) {
        double[] x = new double[n];
        double[] half = x;
        for (int k = 0; k < steps; k++) {
            half = k == steps / 2 ? x : half;
            double[] next = x.clone();
            for (Link link : links) {
                double term = link.size + x[link.col];
                double gap = Math.abs(term - next[link.row]);
                next[link.row] =
                        Math.max(term, next[link.row]) + StrictMath.log1p(StrictMath.pow(2, -gap)) / StrictMath.log(2);
            }
            x = next;
        }
        return (Arrays.stream(x).max().orElse(0) - Arrays.stream(half).max().orElse(0)) / (steps - steps / 2);
    }

    /** Returns how much finer than 1 the moving factor must be known, to resolve the scale of the bound. */
    private double units(Goal goal, Work work) {
        double moving = log(goal.moving(forward));
        double fixed = log(goal.fixed(forward));
        Fraction start = Goal.highest(goal.bound.row(), goal.bound.sign(), goal.box, work);
        double scale = Math.max(log(goal.bound.limit()), log(start));
        return Math.max(0, fixed + Math.max(0, moving) - (Double.isFinite(scale) ? scale : moving + fixed));
    }

    private static double log(Ball ball) {
        return ball.isZero() ? 0 : Math.max(ball.mid.bits, ball.rad.bits) - ball.den.bitLength();
    }

    static double log(Fraction x) {
        return log(x.num().abs()) - log(x.den());
    }

    static double log(BigInteger x) {
        int shift = Math.max(0, x.bitLength() - 60);
        return shift + StrictMath.log(x.shiftRight(shift).doubleValue()) / StrictMath.log(2);
    }

    boolean hasRung(int rung) {
        return rung == 0 || (long) bits << (rung - 1) < Math.min(Work.MAX_BITS, Math.max(TOP_BITS, 4L * bits));
    }

    Settings settings(int rung, boolean sensitivities) {
        return new Settings(forward, Math.min(Work.MAX_BITS, bits << rung), matrices, sensitivities);
    }

    int order(int rung) {
        return order + 4 * Math.min(rung, 3);
    }
}
