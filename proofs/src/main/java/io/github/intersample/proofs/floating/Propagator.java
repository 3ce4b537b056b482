package io.github.intersample.proofs.floating;

import java.util.Arrays;
import java.util.Optional;

/** Estimates {@code row exp(M t)} for t from 0 to 1. */
public final class Propagator {
    /** At a norm of 1, the first term left out is below the rounding. */
    private static final int ORDER = 18;

    /** Up to this size, dense squares cost less than the steps of a stiff plant. */
    private static final int LARGEST_DENSE = 400;

    /** About a minute of steps. A plant that needs more gets NaN. */
    private static final double MOST_WORK = 1e11;

    private final RowProduct product;
    private final double norm;
    private final Optional<Squarings> squarings;

    public Propagator(Sparse matrix) {
        product = new RowProduct(matrix);
        norm = matrix.abs().weightedNorm(matrix.balancingWeights());
        squarings = matrix.rows() <= LARGEST_DENSE && norm > matrix.rows()
                ? Optional.of(new Squarings(matrix, Squarings.levelFor(norm)))
                : Optional.empty();
    }

    public double[] advance(double[] start, double time) {
        double[] row = start.clone();
        double left = time;
        for (int level = 0; squarings.isPresent() && level <= squarings.get().deepest(); level++) {
            if (left >= Math.scalb(1.0, -level)) {
                left -= Math.scalb(1.0, -level);
                Dense.addTimes(row, 1, squarings.get().change(row, level));
            }
        }
        double steps = Math.ceil(norm * left);
        if (!(squarings.isPresent() || norm * ORDER * product.cost() < MOST_WORK) || !Double.isFinite(steps)) {
            Arrays.fill(row, Double.NaN);
            return row;
        }
        for (long step = 0; step < steps; step++) {
            double[] term = row;
            for (int k = 1; k <= ORDER; k++) {
                term = product.times(term);
                Dense.scale(term, left / steps / k);
                Dense.addTimes(row, 1, term);
            }
        }
        return row;
    }
}
