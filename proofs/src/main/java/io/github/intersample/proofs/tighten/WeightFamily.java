package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Affine;
import io.github.intersample.proofs.envelope.Cubic;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.linear.LinearProgram.Optimum;
import io.github.intersample.proofs.tighten.Polyhedron.Dual;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The weights {@code centre + sum e_j slope_j}, with each {@code e_j} in [-1, 1], of a box of plants. An exact plant has
 * no slopes.
 */
final class WeightFamily {
    private record Slope(InstantWeights weights, Interval swing) {}

    private final InstantWeights centre;
    private final List<Slope> slopes;

    /** Its upper end bounds what the weights leave out, for any point of the box. */
    private final Interval rest;

    private final double[] radii;

    private WeightFamily(InstantWeights centre, List<Slope> slopes, Interval rest, double[] radii) {
        this.centre = centre;
        this.slopes = slopes;
        this.rest = rest;
        this.radii = radii;
    }

    /** Reads a piece at one time. */
    static WeightFamily at(Piece<Interval> piece, Rational time, Space space) {
        return of(piece.at(time), 0, Interval.ZERO, space);
    }

    /** Returns four families, a third of the piece apart. Across the piece, a value is at most their highest. */
    static List<WeightFamily> controls(Piece<Interval> piece, Space space) {
        Cubic<Interval> cubic = Cubic.of(piece);
        IntervalMatrix<Interval> difference = cubic.difference().hull();
        Interval rest = IntStream.range(0, difference.cols())
                .mapToObj(k -> space.weights(difference, k).swing(space.radii()))
                .reduce(Interval.ZERO, Interval::max);
        return IntStream.range(0, cubic.controls().cols())
                .mapToObj(k -> of(cubic.controls(), k, rest, space))
                .toList();
    }

    private static WeightFamily of(Affine<Interval> matrix, int column, Interval rest, Space space) {
        List<Slope> slopes = matrix.slopes().stream()
                .map(slope -> space.weights(slope, column))
                .map(slope -> new Slope(slope, slope.swing(space.radii())))
                .toList();
        return new WeightFamily(space.weights(matrix.centre(), column), slopes, rest, space.radii());
    }

    /** Estimates what a slope adds at one point. Only plants without signals have slopes. */
    double slope(int slope, Optimum<?> point) {
        return slopes.get(slope).weights.estimate(point);
    }

    /** Estimates the value at one point for the worst plant, were the weights linear in the parameters. */
    double likely(Optimum<?> point) {
        double value = centre.estimate(point);
        for (int j = 0; j < slopes.size(); j++) {
            value += Math.abs(slope(j, point));
        }
        return value;
    }

    /** Estimates the least that {@link #above} can prove for one point. */
    double provable(Optimum<?> point) {
        return centre.width(radii) + rest.sup() + likely(point);
    }

    /**
     * Returns nothing if it is proved that, on the polyhedron within the box, every member keeps to the ceiling. Otherwise
     * returns a point that may not. Where the swing of the slopes over the box is too much, it tries both ends of one.
     */
    Optional<Optimum<?>> above(double ceiling, Polyhedron polyhedron) {
        Interval others = rest.add(centre.added());
        for (Slope slope : slopes) {
            others = others.add(slope.swing);
        }
        if (HalfSpace.swing(centre.row, radii).add(others).sup() <= ceiling) {
            return Optional.empty();
        }
        Dual dual = polyhedron.bound(centre.row);
        if (dual.within(radii).add(others).sup() <= ceiling) {
            return Optional.empty();
        }
        if (slopes.isEmpty() || !(provable(dual.optimum) <= ceiling)) {
            return Optional.of(dual.optimum);
        }
        var left = new ArrayList<>(slopes);
        left.sort(Comparator.comparingDouble(slope -> slope.swing.sup()));
        InstantWeights steepest = left.remove(left.size() - 1).weights;
        return new WeightFamily(centre.plus(steepest), left, rest, radii)
                .above(ceiling, polyhedron)
                .or(() -> new WeightFamily(centre.minus(steepest), left, rest, radii).above(ceiling, polyhedron));
    }
}
