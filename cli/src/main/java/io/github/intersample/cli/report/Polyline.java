package io.github.intersample.cli.report;

import java.util.Arrays;

/** A signal's values at rising times. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Polyline(double[] times, double[] values) {
    static Polyline point(double time, double value) {
        return new Polyline(new double[] {time}, new double[] {value});
    }

    int size() {
        return times.length;
    }

    /** Returns the index of the first highest value, or with a sign of -1 of the first lowest. */
    int peak(int sign) {
        int best = 0;
        for (int k = 1; k < size(); k++) {
            best = sign * values[k] > sign * values[best] ? k : best;
        }
        return best;
    }

    /** Returns the index of the first time at or after the given one, or the last index. */
    int indexAt(double time) {
        int found = Arrays.binarySearch(times, time);
        return Math.min(found >= 0 ? found : -found - 1, size() - 1);
    }

    /** Returns the part between two indices, both included, as far as it exists. */
    Polyline part(int first, int last) {
        int from = Math.max(0, first);
        int to = Math.min(size(), last + 1);
        return new Polyline(Arrays.copyOfRange(times, from, to), Arrays.copyOfRange(values, from, to));
    }

    Polyline shifted(double offset) {
        return new Polyline(Arrays.stream(times).map(time -> time + offset).toArray(), values);
    }
}
