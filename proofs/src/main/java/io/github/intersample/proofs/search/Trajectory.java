package io.github.intersample.proofs.search;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.envelope.Cell;
import java.util.List;

/**
 * The envelope of all states of one sample, {@code z' exp(M' t)}. With many constraints on a large plant it is far
 * cheaper than an envelope for each.
 */
public record Trajectory(List<Rational> sample, Cell<Interval> envelope) {
    public static Trajectory of(Dynamics dynamics, List<Rational> sample) {
        return new Trajectory(sample, Cell.envelope(dynamics.transposedFlow(), RationalMatrix.of(List.of(sample))));
    }

    Readout<Interval> readout(Claim claim, int departure) {
        List<Entry> column = claim.quantity().row().nonZeros(0).stream()
                .map(e -> new Entry(e.col(), 0, claim.signed(e.value())))
                .toList();
        return new PointReadout<>(
                IntervalMatrix.of(Precision.binary64(), RationalMatrix.sparse(sample.size(), 1, column)),
                sample,
                departure);
    }
}
