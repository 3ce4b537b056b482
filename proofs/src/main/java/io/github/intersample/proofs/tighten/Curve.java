package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.linear.LinearProgram.Optimum;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** The weights of one constraint and one plant, for t from 0 to 1, as accurate as the margin needs. */
final class Curve {
    /** The share of the margin that the enclosure's width may take: a fifth of what {@link Margin} leaves for errors. */
    private static final double ERROR = 0.001;

    /** The verifier's first reruns. */
    private static final int[] DIGITS = {32, 64, 128};

    /** Four landmarks take a row about a radian further, so two swings of a fast plant lie within twice as many. */
    private static final int NEARBY_LANDMARKS = 8;

    /** A quarter of a radian, for a row that turns: no hump fits between two landmarks. */
    private static final double LANDMARK_DISTANCE = 0.25;

    /** A piece in floating point, for choosing. Row k multiplies the k-th power of the position in the piece. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Tile(Piece<Interval> piece, double width, double[][] coefficients) {}

    /** The floating-point form of {@link InstantWeights}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Approximation(double[] row, double added) {
        double at(Optimum<?> point) {
            return point.value(row) + added;
        }
    }

    final List<Piece<Interval>> pieces;

    /** Times, from 0 to 1, between which the row changes only moderately. */
    final NavigableSet<Double> landmarks = new TreeSet<>(List.of(0.0, 1.0));

    private final Space space;

    /** By the first double of each piece. */
    private final NavigableMap<Double, Tile> tiles = new TreeMap<>();

    Curve(
            MovingConstraint constraint,
            Function<Precision<?>, List<Piece<Interval>>> response,
            Rational margin,
            Space space) {
        this.space = space;
        List<Piece<Interval>> tried = response.apply(Precision.binary64());
        for (int rerun = 0; !tile(tried, ERROR * margin.toDoubleDown()); rerun++) {
            if (rerun == DIGITS.length || !Precision.isHighPrecisionAvailable()) {
                throw Halt.undecided("the response of " + constraint.name + " cannot be enclosed to within the gap"
                        + (rerun == 0 ? " without apfloat" : "")
                        + "; try a larger gap, a narrower operating range or a shorter dt");
            }
            tried = response.apply(Precision.digits(DIGITS[rerun]));
        }
        pieces = tried;
        chooseLandmarks(constraint.scale.toDoubleDown());
    }

    /** Tiles the hold, or tells that the precision is too low. */
    private boolean tile(List<Piece<Interval>> tried, double tolerance) {
        tiles.clear();
        for (Piece<Interval> piece : tried) {
            IntervalMatrix<Interval> powers = piece.coefficients().hull();
            double width = 0;
            double[][] coefficients = new double[powers.cols()][powers.rows()];
            for (int k = 0; k < powers.cols(); k++) {
                width += space.weights(powers, k).width(space.radii());
                for (int j = 0; j < powers.rows(); j++) {
                    coefficients[k][j] = powers.get(j, k).mid();
                }
            }
            if (!(width <= tolerance)) {
                return false;
            }
            space.budget().keep(3L * powers.cols() * (powers.rows() + 1));
            tiles.put(piece.from().toDoubleUp(), new Tile(piece, piece.length().toDoubleUp(), coefficients));
        }
        return true;
    }

    private void chooseLandmarks(double scale) {
        double[] radii = space.radii();
        Approximation last = at(0);
        for (Map.Entry<Double, Tile> tile : tiles.entrySet()) {
            // A polynomial turns at most as often as its degree says.
            int looks = tile.getValue().coefficients.length;
            for (int k = 0; k < looks; k++) {
                double time = Math.min(1, tile.getKey() + tile.getValue().width * k / looks);
                Approximation next = at(time);
                double distance = Math.abs(next.added - last.added);
                double size = 0;
                for (int j = 0; j < radii.length; j++) {
                    distance += Math.abs(next.row[j] - last.row[j]) * radii[j];
                    size += Math.abs(last.row[j]) * radii[j];
                }
                if (distance > LANDMARK_DISTANCE * Math.max(scale, size)) {
                    landmarks.add(time);
                    last = next;
                }
            }
        }
    }

    /** Returns a time that is a few landmarks away, towards the end of the hold or else towards its start. */
    double nearby(double time, boolean later) {
        Set<Double> beyond = later
                ? landmarks.tailSet(time, true)
                : landmarks.headSet(time, true).descendingSet();
        return beyond.stream().limit(NEARBY_LANDMARKS).reduce(time, (a, b) -> b);
    }

    Approximation at(double time) {
        Map.Entry<Double, Tile> tile = Objects.requireNonNull(tiles.floorEntry(time));
        double s = (time - tile.getKey()) / tile.getValue().width;
        double[][] coefficients = tile.getValue().coefficients;
        double[] weights = new double[coefficients[0].length];
        space.budget().spend(1 + weights.length / 64);
        for (int k = coefficients.length - 1; k >= 0; k--) {
            for (int j = 0; j < weights.length; j++) {
                weights[j] = weights[j] * s + coefficients[k][j];
            }
        }
        double added = weights[weights.length - 1];
        for (int j = space.size(); j < weights.length - 1; j++) {
            added += Math.abs(weights[j]);
        }
        return new Approximation(Arrays.copyOf(weights, space.size()), added);
    }

    InstantWeights enclose(double time) {
        Piece<Interval> piece = Objects.requireNonNull(tiles.floorEntry(time)).getValue().piece;
        space.budget().read(piece);
        return space.weights(piece.at(Rational.of(time)).hull(), 0);
    }
}
