package io.github.intersample.expm;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import java.util.ArrayList;

/**
 * How large and how wide an interval matrix is.
 *
 * @param largest encloses every member's largest absolute entry
 * @param widest encloses the largest width
 */
record Extent<I extends Enclosure<I>>(IntervalMatrix<I> matrix, I largest, I widest) {
    /** Ends this many bits below the rounding errors of the largest entry are not worth their length as fractions. */
    private static final int NEGLIGIBLE = 4096;

    static <I extends Enclosure<I>> Extent<I> of(IntervalMatrix<I> matrix) {
        I largest = matrix.precision().zero();

        for (int i = 0; i < matrix.rows(); i++) {
            for (int j = 0; j < matrix.cols(); j++) {
                if (!matrix.isZero(i, j)) {
                    largest = largest.max(matrix.get(i, j).abs());
                }
            }
        }
        return new Extent<>(matrix, largest, widest(matrix));
    }

    static <I extends Enclosure<I>> I widest(IntervalMatrix<I> matrix) {
        I widest = matrix.precision().zero();
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j = 0; j < matrix.cols(); j++) {
                if (!matrix.isZero(i, j) && !matrix.get(i, j).isSingleton()) {
                    widest = widest.max(width(matrix.get(i, j)));
                }
            }
        }
        return widest;
    }

    /** Encloses the width; the whole line if there is none. */
    static <I extends Enclosure<I>> I width(I x) {
        return x.supPoint().sub(x.infPoint());
    }

    /** Proves that no width is above this fraction of any member's largest entry. */
    boolean isWithin(I fraction) {
        return largest.isCommonInterval() && widest.precedes(largest.mul(fraction));
    }

    /** Estimates the bits that the largest entry is known to; not above 0, or NaN, if it is not known at all. */
    double knownBits() {
        return largest.infPoint().log2Magnitude() - widest.log2Magnitude();
    }

    /** Returns exact lower bounds on a bounded matrix. */
    RationalMatrix min() {
        return ends(-1);
    }

    /** Returns exact upper bounds on a bounded matrix. */
    RationalMatrix max() {
        return ends(1);
    }

    private RationalMatrix ends(int side) {
        I zero = matrix.precision().zero();
        I negligible = largest.scaleB(-matrix.precision().bits() - NEGLIGIBLE).supPoint();
        Rational exactNegligible = null;
        var ends = new ArrayList<RationalMatrix.Entry>();
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j = 0; j < matrix.cols(); j++) {
                I end = (side > 0 ? matrix.get(i, j) : matrix.get(i, j).neg()).supPoint();
                Rational exact;
                if (!end.abs().strictPrecedes(negligible)) {
                    exact = end.exactSup();
                } else if (end.precedes(zero)) {
                    continue;
                } else {
                    exactNegligible = exactNegligible == null ? negligible.exactSup() : exactNegligible;
                    exact = exactNegligible;
                }
                ends.add(new RationalMatrix.Entry(i, j, side > 0 ? exact : exact.neg()));
            }
        }
        return RationalMatrix.sparse(matrix.rows(), matrix.cols(), ends);
    }
}
