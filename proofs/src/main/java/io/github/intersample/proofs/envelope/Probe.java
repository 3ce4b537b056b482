package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.floating.Up;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sparse column of exact numbers, in doubles and by their places in a generator.
 *
 * @param values the doubles
 * @param errors how far each is from its number
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in hot loops.
record Probe(int[] places, double[] values, double[] errors) {
    static Probe of(List<Integer> places, List<Rational> numbers) {
        double[] values = new double[places.size()];
        double[] errors = new double[places.size()];
        for (int k = 0; k < values.length; k++) {
            Interval number = Interval.of(numbers.get(k));
            values[k] = number.mid();
            errors[k] = number.rad();
        }
        return new Probe(places.stream().mapToInt(Integer::intValue).toArray(), values, errors);
    }

    /** Returns this with a 1 at each place of a range, where it has no entry. */
    Probe withOnes(int from, int to) {
        int[] more = IntStream.concat(Arrays.stream(places), IntStream.range(from, to))
                .toArray();
        double[] moreValues = Arrays.copyOf(values, more.length);
        Arrays.fill(moreValues, places.length, more.length, 1);
        return new Probe(more, moreValues, Arrays.copyOf(errors, more.length));
    }

    IntervalMatrix<Interval> column(int size) {
        var entries = new ArrayList<>(Collections.nCopies(size, Interval.ZERO));
        for (int k = 0; k < places.length; k++) {
            entries.set(places[k], Up.ball(values[k], errors[k]));
        }
        return IntervalMatrix.of(Precision.binary64(), size, 1, (i, j) -> entries.get(i));
    }

    /** Bounds the magnitude of the k-th entry. */
    double magnitude(int k) {
        return errors[k] == 0 ? Math.abs(values[k]) : Math.nextUp(Math.abs(values[k]) + errors[k]);
    }

    /** Bounds the magnitudes at some places, in rising order, after so many zeros. */
    double[] magnitudesAt(int[] wanted, int zeros) {
        double[] magnitudes = new double[zeros + wanted.length];
        for (int k = 0; k < places.length; k++) {
            int at = Arrays.binarySearch(wanted, places[k]);
            if (at >= 0) {
                magnitudes[zeros + at] = magnitude(k);
            }
        }
        return magnitudes;
    }

    /** Encloses the product with the block of a row that starts at an offset, widened by a further radius. */
    Interval dot(double[] row, int offset, double radius) {
        if (places.length == 1 && values[0] == 1 && errors[0] == 0) {
            return Up.ball(row[offset + places[0]], radius);
        }
        if (places.length == 0) {
            return Up.ball(0, radius);
        }
        double sum = 0;
        double size = 0;
        double error = 0;
        for (int k = 0; k < places.length; k++) {
            double weight = row[offset + places[k]];
            sum += weight * values[k];
            size += Math.abs(weight * values[k]);
            error += Math.abs(weight) * errors[k];
        }
        return Up.ball(sum, Up.of(Up.gamma(places.length) * size + error + radius));
    }
}
