package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import java.util.ArrayList;
import java.util.List;

/**
 * The expansion on a narrow cell. Each coefficient but the last encloses Taylor's, and the last bounds the sum of the
 * magnitudes of all later ones.
 */
final class TaylorExpansion {
    private TaylorExpansion() {}

    /** Chooses the order at which the terms fall below the rounding of the first. */
    static int order(CertifiedFlow<?> flow, int level) {
        double log2CellNorm = flow.cellNorm(level).log2Magnitude();
        int order = 0;
        double log2Term = 0;
        while (order < 3 || log2Term > -flow.precision.bits()) {
            order++;
            log2Term += log2CellNorm - StrictMath.log(order) / StrictMath.log(2);
        }
        return order;
    }

    /**
     * Expands to any order. Row k of the result multiplies {@code s^k}.
     *
     * @param ball holds every row of norm at most 1 in the columns that the series can reach
     */
    static <I extends Enclosure<I>> IntervalMatrix<I> expand(
            CertifiedFlow<I> flow, IntervalMatrix<I> start, int level, int order, IntervalMatrix<I> ball) {
        Precision<I> precision = flow.precision;
        I length = precision.one().scaleB(-level);
        var terms = new ArrayList<>(List.of(start));
        for (int k = 1; k <= order; k++) {
            terms.add(flow.times(terms.get(k - 1)).scale(length.div(precision.enclose(k))));
        }
        // Each further term is at most `ratio` times the one before it in norm.
        I ratio = flow.cellNorm(level).div(precision.enclose(order + 1));
        I rest = ratio.strictPrecedes(precision.one())
                ? flow.norm(terms.get(order)).mul(ratio).div(precision.one().sub(ratio))
                : precision.entire();
        terms.add(ball.scale(rest));
        while (terms.size() > 1 && terms.get(terms.size() - 1).normInf().precedes(precision.zero())) {
            terms.remove(terms.size() - 1);
        }
        return IntervalMatrix.stack(terms);
    }
}
