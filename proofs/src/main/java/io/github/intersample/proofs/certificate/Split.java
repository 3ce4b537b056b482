package io.github.intersample.proofs.certificate;

import io.github.intersample.proofs.check.core.Ball;
import io.github.intersample.proofs.check.core.Dynamics;
import io.github.intersample.proofs.check.core.Dynamics.Settings;
import io.github.intersample.proofs.check.core.Flow;
import io.github.intersample.proofs.check.core.Goal;
import java.util.Optional;

/** The uncertain entry of {@code [A B]} at which to halve a ball of plants. */
record Split(int row, int col) {
    private static final int SAMPLING_DEPTH = 3;

    /**
     * Picks the entry that moves the quantity most: its radius, times the size of the signal that it reads, times the
     * weight of the state that it drives. Picks none if rounding outweighs them all, so that more bits help instead.
     */
    static Optional<Split> choose(Dynamics dynamics, Goal goal, Settings settings) {
        Ball weights = sizes(dynamics, goal, settings, false);
        Ball signals = sizes(dynamics, goal, settings, true);
        Ball m = dynamics.m;
        Optional<Split> best = Optional.empty();
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < m.rad.rows; i++) {
            for (int j = 0; j < m.rad.cols; j++) {
                double radius = Estimate.log(m.rad.at(i, j)) - Estimate.log(m.den);
                double score = radius
                        + Estimate.log(weights.magnitude().at(0, i))
                        + Estimate.log(signals.magnitude().at(0, j));
                if (score > most && radius > -settings.bits() / 2.0) {
                    most = score;
                    best = Optional.of(new Split(i, j));
                }
            }
        }
        return best;
    }

    private static Ball sizes(Dynamics dynamics, Goal goal, Settings settings, boolean forward) {
        Flow flow = dynamics.flow(new Settings(forward, settings.bits(), settings.matrices(), false));
        Ball v = goal.moving(forward);
        Ball all = v;
        for (int i = 0; i < 1 << SAMPLING_DEPTH; i++) {
            v = flow.advance(v, SAMPLING_DEPTH);
            all = all.hull(v);
        }
        return all;
    }
}
