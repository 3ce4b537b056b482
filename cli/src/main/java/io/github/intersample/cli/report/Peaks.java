package io.github.intersample.cli.report;

import java.util.Arrays;

/**
 * The highest value in each of a fixed number of columns, however long the log. A column holds a power of two of
 * samples, so the result does not depend on how the log was cut into blocks.
 */
final class Peaks {
    static final int COLUMNS = 512;

    private final double[] highest = new double[COLUMNS];
    private int shift;
    private long count;

    Peaks() {
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    }

    /** Takes in a value of the sample with this index, from 0. A NaN stays. */
    void add(long index, double value) {
        while (index >> shift >= COLUMNS) {
            for (int c = 0; c < COLUMNS; c++) {
                highest[c] = 2 * c < COLUMNS ? Math.max(highest[2 * c], highest[2 * c + 1]) : Double.NEGATIVE_INFINITY;
            }
            shift++;
        }
        int column = (int) (index >> shift);
        highest[column] = Math.max(highest[column], value);
        count = Math.max(count, index + 1);
    }

    /** Takes in the peaks of samples that come after all those so far. */
    void add(Peaks later) {
        if (later.count > 0) {
            add(later.count - 1, Double.NEGATIVE_INFINITY);
            for (int c = 0; c < later.columns(); c++) {
                add((long) c << later.shift, later.highest[c]);
            }
        }
    }

    private int columns() {
        return (int) ((count - 1) >> shift) + 1;
    }

    long count() {
        return count;
    }

    /** Returns the number of samples in a column. */
    long span() {
        return 1L << shift;
    }

    /** Returns the peaks times a sign, each at the middle of its column, on an axis where sample 1 starts at 1. */
    Polyline curve(int sign) {
        double[] middles = new double[columns()];
        Arrays.setAll(middles, c -> 1 + (c * span() + Math.min((c + 1) * span(), count)) / 2.0);
        return new Polyline(
                middles, Arrays.stream(highest, 0, columns()).map(v -> sign * v).toArray());
    }
}
