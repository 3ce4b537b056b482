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
        List<Entry> row = claim.quantity().row().nonZeros(0);
        Precision<Interval> precision = Precision.binary64();
        IntervalMatrix<Interval> weights =
                claim.signedColumn(precision, row.stream().map(Entry::value).toList());
        return new PointReadout<>(
                rows -> IntervalMatrix.of(
                                precision,
                                rows.rows(),
                                row.size(),
                                (i, k) -> rows.get(i, row.get(k).col()))
                        .mul(weights),
                sample,
                departure);
    }
}
