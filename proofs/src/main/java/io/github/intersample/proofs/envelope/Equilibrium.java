package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.proofs.floating.Linearization;
import io.github.intersample.proofs.floating.Up;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Bounds the rest of a hold by an ellipsoid, so that a stable plant need not be followed through every swing. With the
 * equilibrium {@code X c} of the constant components c, a quantity is {@code h (X c, c) + w(t) (x - X c)}, and the dual
 * norm of {@code w} on the moving components grows by at most the form's rate.
 */
final class Equilibrium {
    /** A larger plant has so many modes that one ellipsoid is of little use. */
    static final int LARGEST = 24;

    private final Generator generator;
    private final QuadraticForm form;

    /** Takes a start to the equilibrium of its constant components, for every member. */
    private final IntervalMatrix<Interval> projection;

    private Equilibrium(Generator generator, QuadraticForm form, IntervalMatrix<Interval> projection) {
        this.generator = generator;
        this.form = form;
        this.projection = projection;
    }

    static Optional<Equilibrium> find(Flow flow) {
        Generator generator = flow.generator;
        if (generator.size() > LARGEST
                || !flow.isUsable()
                || flow.form().filter(form -> form.rate() <= Growth.MODEST_RATE).isEmpty()) {
            return Optional.empty();
        }
        Precision<Interval> p = Precision.binary64();
        int n = generator.size();
        double[] w = generator.weights;
        // The equilibrium solves M z = 0 in the moving rows, and keeps its value in the others.
        IntervalMatrix<Interval> hull = Affine.of(p, flow.matrix).hull();
        IntervalMatrix<Interval> kept = IntervalMatrix.of(
                p, n, n, (i, j) -> i == j && generator.matrix.isZero(i) ? Interval.ONE : Interval.ZERO);
        return scale(hull.add(kept), w, 1)
                .solve(kept)
                .map(solution -> new Equilibrium(generator, flow.form().orElseThrow(), scale(solution, w, -1)));
    }

    private static IntervalMatrix<Interval> scale(IntervalMatrix<Interval> m, double[] weights, int direction) {
        return IntervalMatrix.of(
                m.precision(),
                m.rows(),
                m.cols(),
                (i, j) ->
                        m.get(i, j).scaleB(direction * (Math.getExponent(weights[j]) - Math.getExponent(weights[i]))));
    }

    /** Encloses the weight of each probe at all times from the one that a march of the row has reached. */
    IntervalMatrix<Interval> ranges(Linearization row, March march, List<Probe> probes) {
        int n = generator.size();
        double dual = form.integralOfDual(form.pick(march.defectOfRow(), 0));
        for (int b = 0; b < row.blocks(); b++) {
            dual += form.sharpDual(form.pick(march.row(), b * n));
        }
        double reach = Up.of(Up.of(dual) * Up.exp(form.rate()));
        IntervalMatrix<Interval> h = Affine.of(Precision.binary64(), row).hull();
        return IntervalMatrix.of(Precision.binary64(), probes.size(), 1, (i, k) -> {
            IntervalMatrix<Interval> start = probes.get(i).column(n);
            IntervalMatrix<Interval> rest = projection.mul(start);
            IntervalMatrix<Interval> offset = start.sub(rest);
            double distance = form.norm(
                    Arrays.stream(generator.moving)
                            .mapToDouble(j -> offset.get(j, 0).mid())
                            .toArray(),
                    Arrays.stream(generator.moving)
                            .mapToDouble(j -> offset.get(j, 0).rad())
                            .toArray());
            return h.mul(rest).get(0, 0).add(Up.ball(0, Up.of(reach * distance)));
        });
    }
}
