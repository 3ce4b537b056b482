package io.github.intersample.proofs.kernel;

import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.envelope.Lazy;
import io.github.intersample.proofs.search.Quantity;
import java.util.List;
import java.util.Optional;

/**
 * The rows that the fast path uses for one quantity.
 *
 * @param coarse few rows, for whole blocks
 * @param fine accurate rows, for the samples that those leave open
 * @param change the integral of the fine rows, for samples that start on their limit
 */
record Kernel(CoarseRows coarse, Rows fine, Lazy<Rows> change) {
    /** Rows worse than this power of two are worth computing at high precision, once for all samples. */
    private static final int POOR_ERROR = -30;

    private static final int LARGEST_RERUN = 24;

    private Kernel(Rows coarse, Rows fine) {
        this(CoarseRows.of(coarse), fine, new Lazy<>(fine::integral));
    }

    /** Prepares the rows, unless they would overflow or take more than about {@code room} numbers. */
    static Optional<Kernel> prepare(Quantity quantity, long room) {
        if (quantity.isConstant()) {
            int[] components =
                    quantity.row().nonZeros(0).stream().mapToInt(Entry::col).toArray();
            var row = new Rows.Span(Rational.ZERO, IntervalMatrix.of(Precision.binary64(), quantity.row()));
            var rows = new Rows(List.of(row), components);
            return Optional.of(new Kernel(rows, rows));
        }
        Tiling<?> tiling = new Tiling<>(quantity.envelope(Precision.binary64()), room);
        Optional<List<Rows.Span>> fine = tiling.fine();
        boolean mayRerun = !quantity.isUncertain() && quantity.row().cols() <= LARGEST_RERUN;
        for (int digits : quantity.dynamics().rerunDigits()) {
            boolean poor = fine.isPresent() ? !(tiling.fineError() <= POOR_ERROR) : tiling.overflowed();
            if (poor && mayRerun && digits <= 128 && Precision.isHighPrecisionAvailable()) {
                tiling = new Tiling<>(quantity.envelope(Precision.digits(digits)), room / 16);
                fine = tiling.fine();
            }
        }
        if (fine.isEmpty()) {
            return Optional.empty();
        }
        int[] components = quantity.components();
        var rows = new Rows(fine.get(), components);
        return Optional.of(new Kernel(
                tiling.coarse().map(spans -> new Rows(spans, components)).orElse(rows), rows));
    }
}
