package io.github.intersample.files.log;

import io.github.intersample.expm.DiscreteModel;
import io.github.intersample.expm.Expm;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.proofs.Plant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Estimates whether each row of a log leads to the next under the model, from steps spread evenly over the log. */
final class ModelFit {
    private static final int MOST_STEPS = 256;

    /** Beyond this, the dense exponential would cost more than the proof. */
    private static final int MOST_SIGNALS = 500;

    /** The error, as a share of a state's movement, that is worth a warning. */
    private static final double TOLERATED = 0.1;

    /** The share of a prediction's terms that a log printed to a few digits may be off by. */
    private static final double NOISE = 1e-5;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Step(double[] from, double[] to, double duration) {}

    /** The state that is predicted worst, and its error as a share of its movement. */
    private record Misfit(int state, double share) {}

    private final Optional<Plant> plant;
    private final double dt;
    private final List<String> states;
    private List<Step> steps = new ArrayList<>();
    private long offered;
    private long stride = 1;

    ModelFit(Optional<Plant> plant, double dt, List<String> states) {
        this.plant = plant;
        this.dt = dt;
        this.states = states;
    }

    /** Considers the step from a row to the next. */
    void offer(LogBlock block, int row, double duration) {
        if ((offered++ & (stride - 1)) != 0 || block.width() > MOST_SIGNALS || plant.isEmpty()) {
            return;
        }
        steps.add(new Step(block.values(row, block.width()), block.values(row + 1, states.size()), duration));
        if (steps.size() == MOST_STEPS) {
            List<Step> all = steps;
            steps = new ArrayList<>(IntStream.range(0, MOST_STEPS / 2)
                    .mapToObj(i -> all.get(2 * i))
                    .toList());
            stride *= 2;
        }
    }

    /** Tells whether the rows follow the plant if they are dt apart, and not if they are as far apart as was offered. */
    boolean followsOnlyDt() {
        return !steps.isEmpty() && misfit(dt).share <= TOLERATED && misfit(usual()).share > TOLERATED;
    }

    Optional<String> warning() {
        if (steps.isEmpty() || !Double.isFinite(dt)) {
            return Optional.empty();
        }
        Misfit misfit = misfit(usual());
        if (misfit.share <= TOLERATED) {
            return Optional.empty();
        }
        // The times may be in other units, which the spacing tells better.
        if (misfit(dt).share <= TOLERATED) {
            return Optional.empty();
        }
        String doubt = "the rows do not follow the model: its prediction of " + states.get(misfit.state)
                + " one row ahead is off by "
                + (misfit.share < 2 ? Math.round(100 * misfit.share) + " % of" : "more than")
                + " that state's movement";
        boolean discrete = misfit(matrices()).share < Math.min(1, misfit.share) / 2;
        return Optional.of(doubt
                + (discrete
                        ? "; x(k+1) = A x(k) + B u(k) fits better, so A and B may be the discrete-time matrices,"
                                + " but the continuous-time ones are needed"
                        : "; check A, B, the units and the names of the columns"));
    }

    private double usual() {
        return Clocks.median(steps.stream().mapToDouble(Step::duration).toArray());
    }

    /** Returns A and B as if they were discrete-time matrices. */
    private DiscreteModel<Interval> matrices() {
        Plant given = plant.orElseThrow();
        return new DiscreteModel<>(
                IntervalMatrix.of(Precision.binary64(), given.aMin(), given.aMax()),
                IntervalMatrix.of(Precision.binary64(), given.bMin(), given.bMax()));
    }

    private Misfit misfit(double duration) {
        DiscreteModel<Interval> given = matrices();
        return misfit(Expm.discretize(given.ad(), given.bd(), Interval.point(duration)));
    }

    private Misfit misfit(DiscreteModel<Interval> model) {
        double usual = usual();
        List<Step> even = steps.stream()
                .filter(step -> Math.abs(step.duration - usual) <= usual / 100)
                .toList();
        int n = states.size();
        int width = n + plant.orElseThrow().inputs();
        double largest = even.stream()
                .flatMapToDouble(step -> IntStream.range(0, n).mapToDouble(i -> Math.abs(step.to[i])))
                .max()
                .orElse(0);
        var worst = new Misfit(0, 0);
        for (int i = 0; i < n; i++) {
            double[] mid = new double[width];
            double[] slack = new double[width];
            for (int j = 0; j < width; j++) {
                Interval entry = j < n ? model.ad().get(i, j) : model.bd().get(i, j - n);
                mid[j] = entry.mid();
                slack[j] = entry.rad() + NOISE * entry.mag();
            }
            double errors = 0;
            double movement = 0;
            for (Step step : even) {
                double predicted = 0;
                double allowed = 1e-12 * largest;
                for (int j = 0; j < width; j++) {
                    predicted += mid[j] * step.from[j];
                    allowed += slack[j] * Math.abs(step.from[j]);
                }
                errors = Math.hypot(errors, Math.max(0, Math.abs(predicted - step.to[i]) - allowed));
                movement = Math.hypot(movement, step.to[i] - step.from[i]);
            }
            // NaN, from overflow or from a state at rest, fails this test and so raises no doubt.
            if (errors / movement > worst.share) {
                worst = new Misfit(i, errors / movement);
            }
        }
        return worst;
    }
}
