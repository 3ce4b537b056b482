package io.github.intersample.proofs.linear;

import java.util.Arrays;

/** A row {@code h z <= limit} whose entries are at most 1 in size. */
final class Scaled {
    final double[] row;
    private final double limit;

    Scaled(double[] row, double limit) {
        this.row = row;
        this.limit = limit;
    }

    double limit() {
        return limit;
    }

    boolean isFinite() {
        return Double.isFinite(limit) && Arrays.stream(row).allMatch(Double::isFinite);
    }
}
