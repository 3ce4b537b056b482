package io.github.intersample.proofs.linear;

import java.util.Arrays;

/** A row {@code h z <= limit} whose entries are at most 1 in size. Compared by identity. */
final class Scaled {
    final double[] row;
    private final double limit;
    private boolean removed;

    Scaled(double[] row, double limit) {
        this.row = row;
        this.limit = limit;
    }

    double limit() {
        return limit;
    }

    double slack(double[] point) {
        return limit - LinearProgram.dot(row, point);
    }

    void remove() {
        removed = true;
    }

    boolean isRemoved() {
        return removed;
    }

    boolean isFinite() {
        return Double.isFinite(limit) && Arrays.stream(row).allMatch(Double::isFinite);
    }
}
