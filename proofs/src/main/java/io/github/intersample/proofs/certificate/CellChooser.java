package io.github.intersample.proofs.certificate;

import io.github.intersample.proofs.check.kernel.Denial;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.Motion;
import io.github.intersample.proofs.check.kernel.Motion.Arc;
import io.github.intersample.proofs.check.kernel.PolyMatrix;
import io.github.intersample.proofs.check.kernel.Quantities;
import io.github.intersample.proofs.check.kernel.Ranges;
import io.github.intersample.proofs.check.kernel.View;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Chooses the cells of one phase from left to right, each as wide and of as low a degree as its error and a judge allow.
 * Widths are the length over powers of two. Used once.
 */
final class CellChooser {
    /** The highest degree on a stiff plant's long cells, for which {@link #extraBits} makes room. */
    private static final int STIFF_DEGREE = 20;

    private static final int HIGHEST_DEGREE = 1500;

    /** Looks at a cell whose error is small enough, and returns it, perhaps with more hints, unless it is to be halved. */
    interface Judge {
        Optional<CellHint> accept(CellHint cell, Arc arc);

        /** Tells whether the rest of the time needs no rows at all. */
        default boolean settled(Quantities from) {
            return false;
        }
    }

    final List<CellHint> cells = new ArrayList<>();

    private final Motion motion;
    private final Matrix length;
    private final double turns;
    /** The logarithm of the error that a cell may add. */
    private final int error;
    /** On cells of this depth and narrower, Taylor's series needs no help. */
    private final int shortDepth;

    private final int precision;
    private final Optional<LongSteps> longSteps;
    private Quantities from;
    private int degree = 2;

    /** Prepares to follow rows, with a total error of about {@code 2^error}. */
    CellChooser(Motion motion, Pace pace, Quantities first, Matrix length, int error) {
        this.motion = motion;
        this.length = length;
        from = first;
        turns = pace.turns(length);
        precision = Math.max(
                8, Exact.log(motion.state().ends()) + Exact.log(first.rows().magnitude()) - error);
        // The series costs least at about four radians a cell, and more at high precision. Parameters lose e^radians.
        double reach = motion.view().generator.terms().isEmpty() ? 4 + precision / 32.0 : 1.5;
        shortDepth = Math.max(0, Math.getExponent(turns / reach) + 1);
        boolean stiff = pace.isStiff(motion.view(), length);
        this.error = error - 2 - Math.min(shortDepth, stiff ? 8 : 24);
        longSteps = stiff ? Optional.of(new LongSteps(motion, first.rows(), length, turns)) : Optional.empty();
    }

    /** Returns the further binary places that long cells need. */
    static int extraBits(View view, Pace pace, Matrix length, int precision) {
        return pace.isStiff(view, length) ? (STIFF_DEGREE + precision / 4) * Math.getExponent(pace.turns(length)) : 0;
    }

    /**
     * Fills the length with cells.
     *
     * @param leastDepth no cell is wider than the length over 2 to this power
     * @param exact how many coefficients of the first cell are kept exact at least; if negative, all of every cell
     */
    CellChooser run(int leastDepth, int exact, Judge judge) {
        int depth = exact < 0 ? leastDepth : Math.max(leastDepth, shortDepth);
        int deepest = depth + precision + 40;
        int kept = exact;
        for (BigInteger index = BigInteger.ZERO; index.bitLength() <= depth && length.signum() > 0; ) {
            Matrix width = Exact.reduced(length.scaled(Exact.powerOfTwo(-depth)));
            if (judge.settled(from)) {
                Matrix rest = length.minus(width.scaled(Matrix.number(index, BigInteger.ONE)));
                cells.add(new CellHint(
                        rest, 0, 0, List.of(PolyMatrix.zero(1, from.rows().cols())), Optional.empty()));
                break;
            }
            Optional<CellHint> cell =
                    exact < 0 ? exactCell(width, judge) : cell(width, depth, cells.isEmpty() ? kept : 0, judge);
            if (cell.isEmpty()) {
                Denial.unless(++depth <= deepest, "no cell is narrow enough");
                index = index.shiftLeft(1);
                // A start on the bound needs every derivative up to the first that leaves it.
                kept = Math.min(kept + 1, from.rows().cols() + 1);
                continue;
            }
            cells.add(cell.get());
            int crossed = depth;
            longSteps.ifPresent(steps -> steps.advance(crossed));
            index = index.add(BigInteger.ONE);
            boolean mayLengthen =
                    longSteps.isPresent() && index.bitLength() > 3 && (depth < shortDepth || index.bitCount() == 1);
            if (!index.testBit(0) && depth > leastDepth && (depth > shortDepth || exact < 0 || mayLengthen)) {
                depth--;
                index = index.shiftRight(1);
            }
        }
        return this;
    }

    private Optional<CellHint> exactCell(Matrix width, Judge judge) {
        // The degree is the first at which the next derivative of the middle plant vanishes wherever the state may be.
        Matrix derivative = from.rows().constant();
        int size = -1;
        do {
            Denial.unless(++size <= Math.min(derivative.cols, 2 * Frame.MOST_FOR_ELIMINATION), "it is no polynomial");
            derivative = derivative.times(motion.view().generator.constant());
        } while (!motion.state()
                .plus(motion.cone())
                .image(new PolyMatrix(derivative))
                .ends()
                .isZero());
        size = motion.view().generator.terms().isEmpty() ? size : Math.max(size, Math.min(derivative.cols, 8));
        var cell = new CellHint(width, size, size + 1, List.of(), Optional.empty());
        return offer(cell, cell.cross(motion, from), judge);
    }

    private Optional<CellHint> cell(Matrix width, int depth, int exact, Judge judge) {
        List<PolyMatrix> given = depth >= shortDepth
                ? List.of()
                : List.of(longSteps.orElseThrow().rows().rounded(motion.bits(), Integer.MAX_VALUE));
        int highest = given.isEmpty() ? HIGHEST_DEGREE : STIFF_DEGREE + precision / 4;
        degree = Math.max(cells.isEmpty() ? guess(Math.scalb(turns, -depth)) : degree, exact - 1);
        for (degree = Math.min(degree, highest); ; degree = Math.min(highest, degree + 1 + degree / 4)) {
            var cell = new CellHint(width, degree, Math.min(exact, degree + 1), given, Optional.empty());
            Arc arc = cell.cross(motion, from);
            if (Exact.log(arc.offsets().get(degree + 1).constant()) <= error) {
                degree = enough(arc);
                return offer(cell, arc, judge);
            }
            if (degree == highest) {
                return Optional.empty();
            }
        }
    }

    /** Returns the degree at which the terms of {@code e^radians} have fallen by the precision. */
    private int guess(double radians) {
        int guess = 0;
        for (double log = precision + 4; log > 0 && guess < HIGHEST_DEGREE; guess++) {
            log += StrictMath.log(radians / (guess + 1)) / StrictMath.log(2);
        }
        return guess;
    }

    /** Returns the degree for the next cell: this one's, less one if two fewer would have done. */
    private int enough(Arc arc) {
        int enough = degree;
        while (enough > 1
                && Exact.log(motion.state().image(arc.rows().get(enough - 1)).ends()) < error
                && enough > degree / 2) {
            enough--;
        }
        return enough;
    }

    private Optional<CellHint> offer(CellHint cell, Arc arc, Judge judge) {
        Optional<CellHint> accepted = judge.accept(cell, arc);
        if (accepted.isPresent()) {
            from = motion.after(arc);
        }
        return accepted;
    }

    /** Tells whether the bounds on a cell's disturbance, from above and by a constant one, are within {@code 2^gap}. */
    static boolean followsDisturbance(Motion motion, Arc arc, int gap) {
        Ranges signal = motion.view().setup.disturbance;
        return arc.gains().isEmpty()
                || gap
                        >= Exact.log(arc.gains().stream()
                                .map(gain -> signal.image(new PolyMatrix(gain.constant())))
                                .reduce(Ranges.zero(1), Ranges::plus)
                                .upper()
                                .minus(signal.image(new PolyMatrix(
                                                Motion.sum(arc.gains()).constant()))
                                        .upper()));
    }
}
