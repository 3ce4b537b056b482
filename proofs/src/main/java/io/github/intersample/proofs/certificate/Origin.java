package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.check.kernel.Argument;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.Quantities;
import io.github.intersample.proofs.check.kernel.Ranges;
import io.github.intersample.proofs.check.kernel.Starts;
import io.github.intersample.proofs.check.kernel.View;
import java.util.List;
import java.util.function.Predicate;

/**
 * The states from which a proof starts.
 *
 * @param hull a box around them, in z
 * @param invariant the rows of a set that must also be shown invariant, over its own columns
 * @param confirms tells whether an argument shows that
 */
record Origin(Kind kind, Ranges hull, Starts region, List<Quantities> invariant, Predicate<Argument> confirms) {
    enum Kind {
        /** The problem's own box. */
        BOX,
        /** One row of a log, whose proof should serve many others. */
        ROW,
        /** A polytope or an invariant set. */
        SET
    }

    static Origin of(Kind kind, Ranges box) {
        return new Origin(kind, box, box, List.of(), argument -> true);
    }

    /** Returns the box from which a bound on the state starts. */
    Ranges start(View view) {
        Ranges own = new Ranges(Exact.reduced(hull.image(view.to).ends()));
        if (kind == Kind.BOX) {
            return own;
        }
        // Room costs an exact plant only bits, but an uncertain one further pieces.
        boolean exact = view.setup.piece.ranges.isEmpty();
        if (kind == Kind.SET) {
            return new Ranges(own.ends().scaled(Exact.number(Rational.parse("1.125"))));
        }
        int log = own.ends().isZero() ? 0 : Exact.log(own.ends()) + (exact ? 6 : 1);
        return Ranges.around(Matrix.filled(view.to.rows(), 1, 1).scaled(Exact.powerOfTwo(log)));
    }
}
