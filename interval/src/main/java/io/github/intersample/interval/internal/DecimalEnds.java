package io.github.intersample.interval.internal;

import io.github.intersample.interval.BigInterval;
import io.github.intersample.interval.IntervalMatrix;
import java.math.BigDecimal;

/** The way into and out of every high-precision matrix that does not go through text. */
public interface DecimalEnds {
    /** Returns the exact lower end of a bounded entry. */
    BigDecimal lower(int row, int col);

    /** Returns the exact upper end of a bounded entry. */
    BigDecimal upper(int row, int col);

    /** Rounds exact ends, given row by row, outward to a matrix of this shape and precision. */
    IntervalMatrix<BigInterval> withEnds(BigDecimal[] lower, BigDecimal[] upper);
}
