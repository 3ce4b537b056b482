package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.linear.LinearProgram;
import io.github.intersample.proofs.tighten.former.Cell;
import io.github.intersample.proofs.tighten.former.Quantity;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The row {@code w(t) = h exp(M t)} of one goal and one plant, for t from 0 to 1, as accurate as the gap needs. */
final class Curve {
    /** The share of the margin that the enclosure's width may take. */
    private static final double ERROR = 0.001;

    private static final int MOST_TILES = 20_000;
    private static final int[] DIGITS = {32, 64, 128};
    private static final int LANDMARKS_PER_TILE = 4;
    private static final int NEARBY_LANDMARKS = 8;
    private static final double LANDMARK_DISTANCE = 0.25;

    /** A polynomial in floating point, for choosing. Row k multiplies the k-th power of the position in the tile. */
    private static final class Tile {
        final double width;
        final double[][] coefficients;

        Tile(double width, double[][] coefficients) {
            this.width = width;
            this.coefficients = coefficients;
        }
    }

    final Goal goal;
    final Cell<?> envelope;

    /** Times, from 0 to 1, between which the row changes only moderately. */
    final NavigableSet<Double> landmarks = new TreeSet<>(List.of(0.0, 1.0));

    private final Task task;
    private final NavigableMap<Double, Tile> tiles = new TreeMap<>();

    Curve(Goal goal, Quantity quantity, Task task) {
        this.goal = goal;
        this.task = task;
        Cell<?> cell = quantity.envelope(Precision.binary64());
        for (int rerun = 0; !tile(cell); rerun++) {
            if (rerun == DIGITS.length || !Precision.isHighPrecisionAvailable()) {
                throw Halt.undecided("the response of " + goal.name() + " cannot be enclosed to within the gap"
                        + (rerun == 0 ? " without apfloat" : "")
                        + "; try a larger gap, a narrower operating range or a shorter dt");
            }
            cell = quantity.envelope(Precision.digits(DIGITS[rerun]));
        }
        envelope = cell;
        chooseLandmarks();
    }

    /** Tiles the hold, or tells that the precision is too low. */
    private boolean tile(Cell<?> hold) {
        double tolerance = ERROR * task.gap.mul(task.scale(goal)).toDoubleDown();
        tiles.clear();
        var waiting = new ArrayDeque<Cell<?>>(List.of(hold));
        while (!waiting.isEmpty()) {
            Cell<?> cell = waiting.pop();
            if (tiles.size() > MOST_TILES) {
                throw Halt.undecided(goal.name() + " swings too often in one hold; try a shorter dt");
            }
            task.budget.enclose(cell);
            List<Interval[]> rows = cell.piece()
                    .map(piece -> task.columns.rows(piece.coefficients(), 0))
                    .orElse(List.of());
            if (!rows.isEmpty() && rows.stream().mapToDouble(this::width).sum() <= tolerance) {
                task.budget.keep(rows.size() * (task.columns.size() + 3L));
                tiles.put(
                        cell.from().toDoubleDown(),
                        new Tile(
                                Math.scalb(1.0, -cell.level()),
                                rows.stream().map(Face::middle).toArray(double[][]::new)));
            } else if (cell.isLost() || cell.isNarrow()) {
                return false;
            } else {
                List<? extends Cell<?>> halves = cell.halves();
                waiting.push(halves.get(1));
                waiting.push(halves.get(0));
            }
        }
        return true;
    }

    private double width(Interval[] row) {
        return LinearProgram.dot(Arrays.stream(row).mapToDouble(Interval::rad).toArray(), task.radii);
    }

    private void chooseLandmarks() {
        double scale = task.scale(goal).toDoubleDown();
        double[] last = at(0);
        for (Map.Entry<Double, Tile> tile : tiles.entrySet()) {
            for (int k = 0; k < LANDMARKS_PER_TILE; k++) {
                double time = tile.getKey() + tile.getValue().width * k / LANDMARKS_PER_TILE;
                double[] row = at(time);
                double distance = 0;
                double size = 0;
                for (int j = 0; j < row.length; j++) {
                    distance += Math.abs(row[j] - last[j]) * task.radii[j];
                    size += Math.abs(last[j]) * task.radii[j];
                }
                if (distance > LANDMARK_DISTANCE * Math.max(scale, size)) {
                    landmarks.add(time);
                    last = row;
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

    /** Estimates the row. */
    double[] at(double time) {
        Map.Entry<Double, Tile> tile = Objects.requireNonNull(tiles.floorEntry(time));
        double s = (time - tile.getKey()) / tile.getValue().width;
        double[][] coefficients = tile.getValue().coefficients;
        double[] row = new double[task.columns.size()];
        task.budget.spend(1 + row.length / 64);
        for (int k = coefficients.length - 1; k >= 0; k--) {
            for (int j = 0; j < row.length; j++) {
                row[j] = row[j] * s + coefficients[k][j];
            }
        }
        return row;
    }

    /** Encloses the row. */
    Interval[] enclose(Rational time) {
        task.budget.enclose(envelope);
        return task.columns.pick(envelope.at(time), 0, 0);
    }
}
