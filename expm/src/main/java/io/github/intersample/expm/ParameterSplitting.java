package io.github.intersample.expm;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Brings the model of an uncertain plant near its hull, by halving the boxes of parameters whose bounds stick out.
 *
 * <p>{@code Bd} is linear in {@code B}, so only {@code A} is split: the plant is given the middle of {@code B} and one
 * more input for each uncertain row, and the rest of {@code B} multiplies the response to those.
 *
 * <p>Each box's {@link MeanValueForm} is intersected with the exponential of the box itself, and the result is the hull
 * over all boxes.
 */
final class ParameterSplitting<I extends Enclosure<I>> {
    /** The position of an unknown constant in {@code A}. */
    record Parameter(int row, int col) {
        <I extends Enclosure<I>> I of(IntervalMatrix<I> a) {
            return a.get(row, col);
        }

        <I extends Enclosure<I>> IntervalMatrix<I> replace(IntervalMatrix<I> a, I value) {
            return IntervalMatrix.of(
                    a.precision(), a.rows(), a.cols(), (i, j) -> i == row && j == col ? value : a.get(i, j));
        }
    }

    private record Box<I extends Enclosure<I>>(
            IntervalMatrix<I> a, IntervalMatrix<I> outer, IntervalMatrix<I> inner, Parameter strongest) {}

    private record Excess<I extends Enclosure<I>>(Box<I> box, double log2) {}

    /** The work allowed, in the units of {@link #cost}. A count, unlike a clock, gives the same result everywhere. */
    private static final double BUDGET = 3e7;

    /** Bounds within two to this power of an entry's range are near enough. */
    private static final int NEAR = -10;

    private final Precision<I> precision;
    private final List<Parameter> parameters;
    private final int n;
    private final IntervalMatrix<I> inputs;
    private final IntervalMatrix<I> restOfB;

    private ParameterSplitting(List<Parameter> parameters, IntervalMatrix<I> b) {
        this.precision = b.precision();
        this.parameters = parameters;
        this.n = b.rows();
        int m = b.cols();
        IntervalMatrix<I> middle = b.midPoint();
        IntervalMatrix<I> rest = b.sub(middle);
        double rounding = 4.0 - precision.bits();
        int[] uncertain = IntStream.range(0, n)
                .filter(i -> rest.row(i).normInf().log2Magnitude()
                        > b.row(i).normInf().log2Magnitude() + rounding)
                .toArray();
        boolean[] isUncertain = new boolean[n];
        for (int row : uncertain) {
            isUncertain[row] = true;
        }
        inputs = IntervalMatrix.of(precision, n, m + uncertain.length, (i, j) -> {
            if (j < m) {
                return isUncertain[i] ? middle.get(i, j) : b.get(i, j);
            }
            return uncertain[j - m] == i ? precision.one() : precision.zero();
        });
        restOfB = IntervalMatrix.of(precision, uncertain.length, m, (i, j) -> rest.get(uncertain[i], j));
    }

    /** Narrows an enclosure of the model of {@code a} and {@code b} over a unit of time. */
    static <I extends Enclosure<I>> DiscreteModel<I> discretize(
            IntervalMatrix<I> a, List<Parameter> parameters, IntervalMatrix<I> b, DiscreteModel<I> known) {
        IntervalMatrix<I> model = new ParameterSplitting<>(parameters, b).hull(a);
        DiscreteModel<I> split = HeldInput.parts(model);
        return new DiscreteModel<>(intersection(split.ad(), known.ad()), intersection(split.bd(), known.bd()));
    }

    private IntervalMatrix<I> hull(IntervalMatrix<I> a) {
        int size = n + inputs.cols();
        double squares = Math.max(1, ScalingAndSquaring.log2Norm(a) / 10);
        int affordable = (int) (BUDGET / squares / (2 * cost(size) + parameters.size() * cost(size + n)));
        if (parameters.isEmpty() || affordable == 0) {
            return withAllOfB(HeldInput.model(a, inputs));
        }
        List<Box<I>> boxes = List.of(box(a));
        int splits = (affordable - 1) / 2;
        while (splits > 0) {
            IntervalMatrix<I> covered = hull(boxes, Box::inner);
            // An entry that the parameters hardly move must not draw the work to its rounding errors.
            double noise = Extent.widest(covered).log2Magnitude() + 2 * NEAR;
            var ranked = new ArrayList<Excess<I>>();
            boxes.forEach(box -> ranked.add(new Excess<>(box, excess(box.outer, covered, noise))));
            ranked.sort(Comparator.comparingDouble(excess -> -excess.log2));
            // Only the worst are halved in a round, so that the last of the budget goes where it is needed.
            double threshold = Math.max(NEAR, ranked.get(0).log2 - 1);
            var next = new ArrayList<Box<I>>();
            for (Excess<I> excess : ranked) {
                if (splits > 0 && excess.log2 >= threshold) {
                    splits--;
                    next.addAll(halves(excess.box));
                } else {
                    next.add(excess.box);
                }
            }
            if (next.size() == boxes.size()) {
                break;
            }
            boxes = next;
        }
        return hull(boxes, Box::outer);
    }

    private IntervalMatrix<I> hull(List<Box<I>> boxes, Function<Box<I>, IntervalMatrix<I>> part) {
        return boxes.stream().map(part).reduce(IntervalMatrix::convexHull).orElseThrow();
    }

    /** Estimates the work of one exponential of this size and a norm up to 2^10. */
    private double cost(double size) {
        double perOperation = precision.equals(Precision.binary64()) ? 1 : Math.max(precision.bits(), 100) / 2.0;
        return perOperation * (size * size * (size + 25) + 500);
    }

    private Box<I> box(IntervalMatrix<I> a) {
        MeanValueForm<I> form = MeanValueForm.of(a, parameters, inputs);
        IntervalMatrix<I> outer = intersection(form.outer(), HeldInput.model(a, inputs));
        return new Box<>(a, withAllOfB(outer), withAllOfB(form.inner()), form.strongest());
    }

    private List<Box<I>> halves(Box<I> box) {
        I range = box.strongest.of(box.a);
        I middle = range.midPoint();
        return List.of(
                box(box.strongest.replace(box.a, range.min(middle))),
                box(box.strongest.replace(box.a, range.max(middle))));
    }

    /** Turns the model for {@link #inputs} into that for all of {@code B}. */
    private IntervalMatrix<I> withAllOfB(IntervalMatrix<I> model) {
        int width = n + restOfB.cols();
        IntervalMatrix<I> rest = model.block(0, width, n, restOfB.rows()).mul(restOfB);
        return IntervalMatrix.of(
                precision,
                n,
                width,
                (i, j) -> j < n ? model.get(i, j) : model.get(i, j).add(rest.get(i, j - n)));
    }

    /** Estimates the binary logarithm of how far bounds stick out of a range, relative to the range's width. */
    private double excess(IntervalMatrix<I> bounds, IntervalMatrix<I> range, double noise) {
        double excess = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < bounds.rows(); i++) {
            for (int j = 0; j < bounds.cols(); j++) {
                I covered = range.get(i, j);
                if (!bounds.get(i, j).subset(covered)) {
                    I width = Extent.width(covered);
                    double log2 = Extent.width(covered.convexHull(bounds.get(i, j)))
                                    .sub(width)
                                    .log2Magnitude()
                            - Math.max(width.log2Magnitude(), noise);
                    excess = log2 > excess ? log2 : excess;
                }
            }
        }
        return excess;
    }

    private static <I extends Enclosure<I>> IntervalMatrix<I> intersection(IntervalMatrix<I> x, IntervalMatrix<I> y) {
        return IntervalMatrix.of(
                x.precision(), x.rows(), x.cols(), (i, j) -> x.get(i, j).intersection(y.get(i, j)));
    }
}
