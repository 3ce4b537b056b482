package io.github.intersample.files.problem;

import io.github.intersample.expm.Expm;
import io.github.intersample.files.BadInput;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A square matrix in plain floating point, for guessing what kind of matrix it is. No proof rests on it. */
final class RoughMatrix {
    /** Beyond this, a dense exponential costs more than a guess is worth. */
    private static final int MOST_DENSE = 300;

    private static final int POWERS = 100;

    private final int side;
    private final RationalMatrix exact;
    private final List<Entry> entries;
    private final double[] values;
    private double radius = Double.NaN;

    private RoughMatrix(RationalMatrix exact) {
        this.exact = exact;
        side = exact.rows();
        entries = exact.nonZeros();
        values = entries.stream()
                .mapToDouble(entry -> entry.value().toDoubleDown())
                .toArray();
    }

    /** Returns the variable if it is a real matrix of numbers with so many rows and columns. */
    static Optional<RoughMatrix> of(MatVariable variable, long side) {
        if (variable.shape().filter(shape -> shape.isSquare(side)).isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new RoughMatrix(Matrices.exact(variable.as(Key.A), (int) side, (int) side)));
        } catch (BadInput noNumbers) {
            return Optional.empty();
        }
    }

    /** Returns the variable if it is one real number. */
    static OptionalDouble scalar(MatVariable variable) {
        return of(variable, 1).stream().mapToDouble(RoughMatrix::trace).findFirst();
    }

    boolean isSame(RoughMatrix other) {
        return exact.equals(other.exact);
    }

    boolean isIdentity() {
        return entries.size() == side
                && entries.stream()
                        .allMatch(entry ->
                                entry.row() == entry.col() && entry.value().equals(Rational.ONE));
    }

    /** Tells whether an entry is plus or minus one over this time, as it is for a time constant. */
    boolean hasRate(double time) {
        return Arrays.stream(values).anyMatch(value -> Math.abs(Math.abs(value * time) - 1) < 1e-9);
    }

    /** As a map from sample to sample, this would flip and grow, or forget everything: no sampled plant does. */
    boolean looksContinuous() {
        return trace() <= 0 && (radius() == 0 || radius() > 1.05);
    }

    /** The poles gather near 1, as those of a sampled plant do; in continuous time nearly all would be unstable. */
    boolean looksDiscrete() {
        return side > 1 && trace() > 0.6 * side && radius() < 1.25;
    }

    /** Tells whether this is about exp(M h), as every rule of c2d gives it, or Euler's I + M h. */
    boolean isSampled(RoughMatrix m, double h) {
        if (side > MOST_DENSE || !(h > 0) || !Double.isFinite(h)) {
            return false;
        }
        double[][] step = m.dense();
        for (double[] row : step) {
            Arrays.setAll(row, j -> row[j] * h);
            if (!Arrays.stream(row).allMatch(entry -> Math.abs(entry) < 1e12)) {
                return false;
            }
        }
        IntervalMatrix<Interval> exp = Expm.exp(IntervalMatrix.of(step));
        double[][] own = dense();
        double size = 0;
        double fromExp = 0;
        double fromEuler = 0;
        for (int i = 0; i < side; i++) {
            for (int j = 0; j < side; j++) {
                double change = own[i][j] - (i == j ? 1 : 0);
                size = Math.hypot(size, Math.min(Math.abs(change), Math.abs(own[i][j])));
                fromExp = Math.hypot(fromExp, own[i][j] - exp.get(i, j).mid());
                fromEuler = Math.hypot(fromEuler, change - step[i][j]);
            }
        }
        return Math.min(fromExp, fromEuler) < 0.02 * size;
    }

    private double[][] dense() {
        double[][] dense = new double[side][side];
        for (int k = 0; k < values.length; k++) {
            dense[entries.get(k).row()][entries.get(k).col()] = values[k];
        }
        return dense;
    }

    private double trace() {
        return IntStream.range(0, values.length)
                .filter(k -> entries.get(k).row() == entries.get(k).col())
                .mapToDouble(k -> values[k])
                .sum();
    }

    private double radius() {
        radius = Double.isNaN(radius) ? spectralRadius() : radius;
        return radius;
    }

    /** The mean growth of a vector under the later powers, when transients have passed. */
    private double spectralRadius() {
        double[] vector =
                IntStream.range(0, side).mapToDouble(i -> Math.sin(i + 1)).toArray();
        double logGrowth = 0;
        for (int power = 0; power < 2 * POWERS; power++) {
            double[] next = new double[side];
            for (int k = 0; k < values.length; k++) {
                next[entries.get(k).row()] += values[k] * vector[entries.get(k).col()];
            }
            double norm = Arrays.stream(next).map(Math::abs).max().orElse(0);
            if (norm == 0) {
                return 0;
            }
            logGrowth += power < POWERS ? 0 : Math.log(norm);
            Arrays.setAll(vector, i -> next[i] / norm);
        }
        return Math.exp(logGrowth / POWERS);
    }
}
