package io.github.intersample.proofs.tighten.former;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import java.util.ArrayList;
import java.util.List;

/** The piece of a narrow cell: a Taylor polynomial whose last coefficient holds the rest of the series. */
final class TaylorExpansion {
    private TaylorExpansion() {}

    /** Chooses the order at which the terms fall below the rounding of the first. */
    static int order(double log2CellNorm, int bits) {
        int order = 0;
        double log2Term = 0;
        while (order < 3 || log2Term > -bits) {
            order++;
            log2Term += log2CellNorm - StrictMath.log(order) / StrictMath.log(2);
        }
        return order;
    }

    /**
     * Expands to any order.
     *
     * @param ball holds every row of norm at most 1 in the columns that the series can reach
     */
    static <I extends Enclosure<I>> Piece<I> expand(
            Flow<I> flow, IntervalMatrix<I> start, int level, int order, IntervalMatrix<I> ball) {
        Precision<I> precision = flow.precision();
        I length = precision.one().scaleB(-level);
        var terms = new ArrayList<>(List.of(start));
        for (int k = 1; k <= order; k++) {
            terms.add(terms.get(k - 1).mul(flow.matrix()).scale(length.div(precision.enclose(k))));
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
        return new Piece<>(IntervalMatrix.stack(terms), true, true);
    }
}
