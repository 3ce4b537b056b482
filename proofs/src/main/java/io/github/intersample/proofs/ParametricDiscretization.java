package io.github.intersample.proofs;

import io.github.intersample.expm.Discretization;
import io.github.intersample.expm.Expm;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.Element;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntFunction;

/**
 * Narrows the discretisation of a model's hull by using that one parameter has one value everywhere.
 *
 * <p>With {@code M = [A B; 0 0] dt}, the upper right block of {@code exp([M dM/dp; 0 M])} is the derivative of
 * {@code exp M}. On a box it gives the mean-value form, whose excess falls with the square of the box's size. The box
 * that reaches farthest beyond the values seen at centres is halved.
 */
final class ParametricDiscretization {
    /** In multiplications of one matrix product: about a second. */
    private static final double BUDGET = 1e7;

    /** What setting up an exponential costs, in the same units. */
    private static final double OVERHEAD = 2000;

    /** The excess, as a share of an entry's range, that is not worth more work. */
    private static final double NEAR = 0x1p-10;

    private static final Precision<Interval> BINARY64 = Precision.binary64();

    private record Part(Region box, IntervalMatrix<Interval> values, int costliest, double excess) {}

    private final ParametricMatrix matrix;
    private final int states;
    private final int size;
    private final int[] used;
    private final Interval[][] seen;
    private final Map<Integer, ParametricMatrix> blocks = new HashMap<>();

    private ParametricDiscretization(Definition problem) {
        states = problem.states();
        size = states + problem.inputs();
        matrix = new ParametricMatrix.Builder(size, size)
                .set(0, 0, problem.a())
                .set(0, states, problem.b())
                .build()
                .times(problem.dt());
        used = matrix.parameters().stream().toArray();
        seen = new Interval[states][size];
    }

    static Discretization of(Definition problem, Plant hull, int digits) {
        Discretization coarse =
                Discretization.toDigits(hull.aMin(), hull.aMax(), hull.bMin(), hull.bMax(), problem.dt(), digits);
        if (!hull.isUncertain() || !(coarse instanceof Discretization.Enclosed enclosed)) {
            return coarse;
        }
        return new ParametricDiscretization(problem).narrow(enclosed, problem.parameters());
    }

    private Discretization narrow(Discretization.Enclosed coarse, Region parameters) {
        double affordable = BUDGET / ((used.length + 1) * (OVERHEAD + Math.pow(2.0 * size, 3)));
        // Where no two entries share a parameter, the hull has lost nothing.
        if (affordable < 1
                || matrix.varying().stream()
                                .mapToInt(e -> e.value().parameters().cardinality())
                                .sum()
                        == used.length) {
            return coarse;
        }
        var parts =
                new PriorityQueue<Part>(Comparator.comparingDouble(Part::excess).reversed());
        parts.add(examine(parameters));
        for (int examined = 1; examined + 2 <= affordable && parts.element().excess > NEAR; examined += 2) {
            Part worst = parts.remove();
            worst.box.halves(worst.costliest).forEach(half -> parts.add(examine(half)));
        }
        List<Part> all = List.copyOf(parts);
        return new Discretization.Enclosed(
                end(all, coarse.adMin(), 0, -1), end(all, coarse.adMax(), 0, 1),
                end(all, coarse.bdMin(), states, -1), end(all, coarse.bdMax(), states, 1));
    }

    private Part examine(Region box) {
        List<Rational> centre = box.centre();
        IntervalMatrix<Interval> values = Expm.exp(IntervalMatrix.of(BINARY64, matrix.at(centre)));
        for (int i = 0; i < states; i++) {
            for (int j = 0; j < size; j++) {
                seen[i][j] = seen[i][j] == null ? values.get(i, j) : seen[i][j].convexHull(values.get(i, j));
            }
        }
        int costliest = used[0];
        double highestCost = -1;
        for (int p : used) {
            Interval offset = box.get(p).enclose(Precision.binary64()).sub(BINARY64.enclose(centre.get(p)));
            IntervalMatrix<Interval> slope = derivative(p, j -> box.get(j).enclose(Precision.binary64()));
            IntervalMatrix<Interval> change = IntervalMatrix.of(
                    BINARY64, size, size, (i, j) -> slope.get(i, size + j).mul(offset));
            values = values.add(change);
            double cost = largest(change, false);
            // Where all overflows, the parameter that has been halved least goes first.
            cost = Double.isFinite(cost)
                    ? cost
                    : 1e300
                            * offset.mag()
                            / box.get(p).enclose(Precision.binary64()).mag();
            costliest = cost > highestCost ? p : costliest;
            highestCost = Math.max(highestCost, cost);
        }
        return new Part(box, values, costliest, largest(values, true));
    }

    /** Returns the largest magnitude of an entry, or its largest excess over what was seen, as a share of that range. */
    private double largest(IntervalMatrix<Interval> values, boolean excess) {
        double largest = 0;
        for (int i = 0; i < states; i++) {
            for (int j = 0; j < size; j++) {
                Interval value = values.get(i, j);
                double amount =
                        excess ? Math.max(value.sup() - seen[i][j].sup(), seen[i][j].inf() - value.inf()) : value.mag();
                double share = amount / (seen[i][j].wid() + 1e-9 * seen[i][j].mag() + Double.MIN_NORMAL);
                largest = Math.max(largest, Double.isNaN(share) ? Double.POSITIVE_INFINITY : share);
            }
        }
        return largest;
    }

    private ParametricMatrix block(int parameter) {
        var block = new ParametricMatrix.Builder(2 * size, 2 * size)
                .set(0, 0, matrix)
                .set(size, size, matrix);
        matrix.varying()
                .forEach(e -> block.set(e.row(), size + e.col(), e.value().derivative(parameter)));
        return block.build();
    }

    private IntervalMatrix<Interval> derivative(int parameter, IntFunction<Interval> box) {
        ParametricMatrix whole = blocks.computeIfAbsent(parameter, this::block);
        Interval[][] varying = new Interval[2 * size][2 * size];
        for (Element e : whole.varying()) {
            varying[e.row()][e.col()] = e.value().enclose(BINARY64, box);
        }
        return Expm.exp(IntervalMatrix.of(
                BINARY64,
                2 * size,
                2 * size,
                (i, j) ->
                        varying[i][j] == null ? BINARY64.enclose(whole.numbers().get(i, j)) : varying[i][j]));
    }

    /** Returns the tighter of two bounds on one side of a block: the given one, and the farthest of the parts'. */
    private RationalMatrix end(List<Part> parts, RationalMatrix coarse, int firstColumn, int side) {
        var entries = new ArrayList<Entry>();
        for (int i = 0; i < coarse.rows(); i++) {
            for (int j = 0; j < coarse.cols(); j++) {
                double farthest = Double.NEGATIVE_INFINITY;
                for (Part part : parts) {
                    Interval value = part.values.get(i, firstColumn + j);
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
