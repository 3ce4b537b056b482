package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.proofs.floating.Up;
import java.util.Arrays;

/** Encloses a half-space {@code row z <= limit}, in the columns that matter. Compared by identity. */
final class HalfSpace {
    final Interval[] row;
    final Interval limit;

    HalfSpace(Interval[] row, Interval limit) {
        this.row = row;
        this.limit = limit;
    }

    /** Returns the row that reads one variable, or its negative. */
    static Interval[] axis(int size, int column, int sign) {
        Interval[] row = new Interval[size];
        Arrays.setAll(row, j -> j == column ? Interval.point(sign) : Interval.ZERO);
        return row;
    }

    static Interval[] points(double[] row) {
        return Arrays.stream(row).mapToObj(Interval::point).toArray(Interval[]::new);
    }

    static double[] middle(Interval[] row) {
        double[] middle = new double[row.length];
        Arrays.setAll(middle, j -> row[j].mid());
        return middle;
    }

    static Interval[] sum(Interval[] a, Interval[] b) {
        Interval[] sum = new Interval[a.length];
        Arrays.setAll(sum, j -> a[j].add(b[j]));
        return sum;
    }

    static Interval[] difference(Interval[] a, Interval[] b) {
        Interval[] difference = new Interval[a.length];
        Arrays.setAll(difference, j -> a[j].sub(b[j]));
        return difference;
    }

    /** Returns an interval whose upper end bounds {@code |row z|} on the box {@code |z_j| <= radii_j}. */
    static Interval swing(Interval[] row, double[] radii) {
        double sum = 0;
        boolean zero = true;
        for (int j = 0; j < row.length; j++) {
            double size = row[j].mag();
            sum += size * radii[j];
            zero &= size == 0;
        }
        return zero ? Interval.ZERO : Up.ball(Up.of(sum), 0);
    }

    /** Bounds from below by how much a point of the box that keeps any member of this keeps every member of another. */
    double room(HalfSpace other, double[] radii) {
        return other.limit
                .sub(limit)
                .sub(swing(difference(other.row, row), radii))
                .inf();
    }

    HalfSpace lowered(double amount) {
        return new HalfSpace(row, limit.sub(Interval.point(amount)));
    }

    boolean isFinite() {
        return limit.isCommonInterval() && Arrays.stream(row).allMatch(Interval::isCommonInterval);
    }
}
