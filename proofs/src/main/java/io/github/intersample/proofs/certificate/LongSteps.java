package io.github.intersample.proofs.certificate;

import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.Motion;
import io.github.intersample.proofs.check.kernel.PolyMatrix;
import java.util.ArrayList;
import java.util.List;

/**
 * Rows of a stiff plant, by squaring. Taylor's series on a cell far wider than the fastest mode magnifies what is left of
 * that mode in the first coefficient, so that one must be given, and to many places.
 */
final class LongSteps {
    /** The series starts this many halvings below a step of one time constant. */
    private static final int HEAD_START = 8;

    private final List<PolyMatrix> steps = new ArrayList<>();
    private final int places;
    private final int order;
    private final int deepest;
    private final PolyMatrix generator;
    private PolyMatrix rows;

    LongSteps(Motion motion, PolyMatrix first, Matrix length, double turns) {
        deepest = Math.getExponent(turns) + HEAD_START;
        places = motion.bits() + deepest + 32;
        order = motion.view().setup.piece.order;
        generator = motion.view().generator.scaled(length);
        rows = first;
        steps.add(series(motion.view().identity.rows(), deepest));
    }

    private PolyMatrix series(PolyMatrix first, int depth) {
        PolyMatrix sum = first;
        PolyMatrix term = first;
        for (long k = 1; !term.isZero(); k++) {
            term = term.times(generator)
                    .scaled(Exact.powerOfTwo(-depth).times(Matrix.number(k).inverse()))
                    .rounded(places, order);
            sum = sum.plus(term);
        }
        return sum;
    }

    PolyMatrix rows() {
        return rows;
    }

    /** Moves on by the share {@code 2^-depth} of the length. */
    void advance(int depth) {
        while (steps.size() <= deepest - depth) {
            PolyMatrix last = steps.get(steps.size() - 1);
            steps.add(last.times(last).rounded(places, order));
        }
        rows = depth > deepest
                ? series(rows, depth)
                : rows.times(steps.get(deepest - depth)).rounded(places, order);
    }
}
