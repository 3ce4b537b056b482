package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import java.util.Arrays;
import java.util.List;

/**
 * A polynomial row as three control rows and a remainder. For a sample in the box, its value is a weighted mean of their
 * three values, to within the remainder. The weights depend on the time alone.
 */
final class Parabola {
    /** The control rows. The first and last are close to the rows at the cell's ends. */
    final double[][] controls;

    /** An interval whose upper end is the remainder. */
    final Interval remainder;

    private Parabola(double[][] controls, Interval remainder) {
        this.controls = controls;
        this.remainder = remainder;
    }

    /** Fits a parabola to Bernstein control rows. If they overflow, so does the remainder. */
    static Parabola fit(List<Interval[]> rows, double[] radii) {
        double[] first = Face.middle(rows.get(0));
        double[] last = Face.middle(rows.get(rows.size() - 1));
        double[] half = halfway(rows);
        double[] middle = new double[first.length];
        Arrays.setAll(middle, j -> 2 * half[j] - (first[j] + last[j]) / 2);
        double[][] controls = {first, middle, last};
        if (!Arrays.stream(controls).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            return new Parabola(new double[3][radii.length], Interval.ENTIRE);
        }
        // Both are written in one degree, where the difference has the differences as its control rows.
        List<Interval[]> raised = rows.size() >= 3 ? rows : raise(rows);
        Interval misfit = Interval.ZERO;
        for (int i = 0; i < raised.size(); i++) {
            misfit = misfit.max(Face.swing(
                    Face.difference(raised.get(i), raise(controls, raised.size() - 1, i)), radii));
        }
        return new Parabola(controls, misfit);
    }

    /** Estimates the row in the middle of the cell, by de Casteljau's means. */
    private static double[] halfway(List<Interval[]> rows) {
        double[][] means = rows.stream().map(Face::middle).toArray(double[][]::new);
        for (int count = means.length - 1; count > 0; count--) {
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < means[i].length; j++) {
                    means[i][j] = (means[i][j] + means[i + 1][j]) / 2;
                }
            }
        }
        return means[0];
    }

    private static List<Interval[]> raise(List<Interval[]> line) {
        Interval[] first = line.get(0);
        Interval[] last = line.get(line.size() - 1);
        Interval[] middle = new Interval[first.length];
        Arrays.setAll(middle, j -> first[j].add(last[j]).scaleB(-1));
        return List.of(first, middle, last);
    }

    /** Encloses control row i of the same parabola, written as a polynomial of a degree of 2 or more. */
    private static Interval[] raise(double[][] controls, int degree, int i) {
        Interval pairs = Interval.point(degree * (degree - 1.0));
        double rest = degree - i;
        double[] counts = {rest * (rest - 1), 2 * rest * i, i * (i - 1.0)};
        Interval[] row = Face.points(new double[controls[0].length]);
        for (int k = 0; k < controls.length; k++) {
            Interval weight = Interval.point(counts[k]).div(pairs);
            double[] control = controls[k];
            Arrays.setAll(row, j -> row[j].add(weight.mul(Interval.point(control[j]))));
        }
        return row;
    }
}
