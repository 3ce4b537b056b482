package io.github.intersample.proofs.kernel;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.envelope.Lazy;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.model.Region;
import io.github.intersample.proofs.search.ParameterSplitter;
import io.github.intersample.proofs.search.SignedConstraint;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The rows that the fast path uses for one quantity.
 *
 * @param coarse few rows, for whole blocks
 * @param fine accurate rows, for the samples that those leave open
 * @param change the integral of the fine rows, for samples that start on their limit
 */
record Kernel(CoarseRows coarse, Rows fine, Lazy<Rows> change) {
    /** Rows with a larger relative error leave many samples to the search, and so are worth high precision. */
    private static final double POOR_ERROR = 0x1p-16;

    // Beyond these, reruns of a few samples cost less than rows at high precision.
    private static final int LARGEST_RERUN = 24;
    private static final int MOST_DIGITS = 128;

    /** Each box of parameters adds its rows to every sample's work, and spares the search to those nearer to the limit. */
    private static final int MOST_BOXES = 16;

    private static final double UNCERTAIN_ERROR = 0x1p-5;

    private Kernel(List<Rows.Span> coarse, Rows fine) {
        this(CoarseRows.of(coarse, fine.components), fine, new Lazy<>(fine::integral));
    }

    /** Prepares the rows, unless they would overflow or take more than about {@code room} numbers. */
    static Optional<Kernel> prepare(SignedConstraint constraint, long room) {
        Quantity quantity = constraint.quantity();
        Region any = Region.point(quantity.dynamics().parameters().centre());
        if (quantity.row().isExact() && quantity.isConstant()) {
            List<Entry> entries = quantity.row().numbers().nonZeros(0);
            IntervalMatrix<Interval> row = IntervalMatrix.of(
                    Precision.binary64(),
                    entries.size(),
                    1,
                    (r, i) -> Interval.of(entries.get(r).value()));
            var spans = List.of(new Rows.Span(Rational.ZERO, Rational.ONE, row, any.centre(), List.of()));
            return Optional.of(new Kernel(
                    spans, new Rows(spans, entries.stream().mapToInt(Entry::col).toArray())));
        }
        if (quantity.isUncertain()) {
            Region units = Region.point(Collections.nCopies(quantity.dynamics().width(), Rational.ONE));
            return of(
                    quantity,
                    ParameterSplitter.of(quantity, units)
                            .<Tiling<?>>cover(
                                    MOST_BOXES,
                                    box -> new Tiling<>(
                                            Precision.binary64(), quantity, constraint.sign(), box, room / MOST_BOXES),
                                    tiling -> tiling.isTooLarge() ? 0 : tiling.error() / UNCERTAIN_ERROR));
        }
        Tiling<?> tiling = new Tiling<>(Precision.binary64(), quantity, constraint.sign(), any, room);
        for (int digits : constraint.settings().rerunDigits()) {
            boolean poor = !tiling.isTooLarge() && !(tiling.error() <= POOR_ERROR);
            if (poor
                    && quantity.dynamics().size() <= LARGEST_RERUN
                    && digits <= MOST_DIGITS
                    && Precision.isHighPrecisionAvailable()) {
                Tiling<?> better = new Tiling<>(Precision.digits(digits), quantity, constraint.sign(), any, room / 16);
                if (better.isTooLarge()) {
                    break;
                }
                tiling = better.error() <= tiling.error() ? better : tiling;
            }
        }
        return of(quantity, List.of(tiling));
    }

    private static Optional<Kernel> of(Quantity quantity, List<Tiling<?>> tilings) {
        Function<Function<Tiling<?>, List<Rows.Span>>, List<Rows.Span>> all =
                spans -> tilings.stream().map(spans).flatMap(List::stream).toList();
        return tilings.stream().allMatch(Tiling::isComplete)
                ? Optional.of(new Kernel(
                        all.apply(Tiling::coarse), new Rows(all.apply(Tiling::fine), Tiling.components(quantity))))
                : Optional.empty();
    }
}
