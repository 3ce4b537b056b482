package io.github.intersample.proofs;

import io.github.intersample.expm.Discretization;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.envelope.Affine;
import io.github.intersample.proofs.envelope.Dynamics;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Envelope;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.model.Bounds;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import io.github.intersample.proofs.search.ParameterSplitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Narrows the discretisation of a model's hull by using that one parameter has one value everywhere: a row of
 * {@code [Ad Bd]} is the envelope of that state at the end of the hold.
 */
final class ParametricDiscretization {
    /** A second or two, shared by the rows. */
    private static final long WORK = Effort.USUAL / 8;

    private static final int MOST_BOXES = 2000;

    /** The excess, as a share of an entry's range, that is not worth more work. */
    private static final double NEAR = 0x1p-10;

    /** An enclosure of a row on a box, and by how many times {@link #NEAR} it may exceed the row's range. */
    private record Part(IntervalMatrix<Interval> row, double error) {}

    private final Quantity state;
    private final RationalMatrix probes;
    private final long work;
    private long spent;

    /** Estimates of values that each entry takes. */
    private final Interval[] seen;

    private ParametricDiscretization(Dynamics dynamics, int row, int width, long work) {
        state = new Quantity(dynamics, ParametricMatrix.unitRow(width, row));
        probes = state.unitProbes(IntStream.range(0, width).toArray());
        this.work = work;
        seen = Collections.nCopies(width, Interval.EMPTY).toArray(new Interval[0]);
    }

    static Discretization of(Model model, int digits) {
        Plant hull = model.hull();
        Discretization coarse =
                Discretization.toDigits(hull.aMin(), hull.aMax(), hull.bMin(), hull.bMax(), model.dt(), digits);
        // Without names no two entries share a parameter, so the hull has lost nothing.
        if (!hull.isUncertain()
                || model.parameters().isEmpty()
                || !(coarse instanceof Discretization.Enclosed enclosed)) {
            return coarse;
        }
        Dynamics dynamics = Dynamics.of(
                Definition.of(Model.of(model.parameters(), model.a(), model.b(), Constraints.none(), model.dt())));
        int states = model.states();
        List<List<Part>> rows = IntStream.range(0, states)
                .mapToObj(
                        i -> new ParametricDiscretization(dynamics, i, states + model.inputs(), WORK / states).cover())
                .toList();
        return new Discretization.Enclosed(
                end(rows, enclosed.adMin(), 0, -1), end(rows, enclosed.adMax(), 0, 1),
                end(rows, enclosed.bdMin(), states, -1), end(rows, enclosed.bdMax(), states, 1));
    }

    private List<Part> cover() {
        var samples = new Region(Collections.nCopies(seen.length, new Bounds(Rational.ONE.neg(), Rational.ONE)));
        // The first box shows how many the work pays for.
        examine(state.dynamics().parameters());
        long boxes = Math.min(MOST_BOXES, work / (2 * spent + 1));
        return ParameterSplitter.of(state, samples).cover((int) boxes, this::examine, Part::error);
    }

    private Part examine(Region box) {
        var own = new Effort(work);
        Envelope<Interval> envelope = state.envelope(box, probes, own);
        Piece<Interval> last = envelope.next();
        while (envelope.hasNext()) {
            last = envelope.next();
        }
        spent = own.spent();
        Affine<Interval> end = last.at(Rational.ONE);
        IntervalMatrix<Interval> row = end.hull();
        double error = 0;
        for (int j = 0; j < seen.length; j++) {
            Interval value = row.get(j, 0);
            if (!Double.isFinite(value.mag())) {
                return new Part(row, Double.POSITIVE_INFINITY);
            }
            double reach = Math.max(0, value.rad() - 2 * end.centre().get(j, 0).rad());
            seen[j] = seen[j].convexHull(Interval.of(value.mid() - reach, value.mid() + reach));
            double excess = Math.max(value.sup() - seen[j].sup(), seen[j].inf() - value.inf());
            error = Math.max(error, excess / (NEAR * (seen[j].wid() + NEAR * seen[j].mag()) + Double.MIN_NORMAL));
        }
        return new Part(row, error);
    }

    /** Returns the tighter of two bounds on one side of a block: the given one, and the farthest of the parts'. */
    private static RationalMatrix end(List<List<Part>> rows, RationalMatrix coarse, int firstColumn, int side) {
        var entries = new ArrayList<Entry>();
        for (int i = 0; i < coarse.rows(); i++) {
            for (int j = 0; j < coarse.cols(); j++) {
                double farthest = Double.NEGATIVE_INFINITY;
                for (Part part : rows.get(i)) {
                    Interval value = part.row.get(firstColumn + j, 0);
                    farthest = Math.max(farthest, value.isEmpty() ? Double.NaN : side > 0 ? value.sup() : -value.inf());
                }
                Rational bound = coarse.get(i, j);
                if (Double.isFinite(farthest)) {
                    bound = side > 0 ? bound.min(Rational.of(farthest)) : bound.max(Rational.of(-farthest));
                }
                entries.add(new Entry(i, j, bound));
            }
        }
        return RationalMatrix.sparse(coarse.rows(), coarse.cols(), entries);
    }
}
