package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.envelope.Spans;
import io.github.intersample.proofs.linear.LinearProgram.Optimum;
import io.github.intersample.proofs.model.Bounds;
import io.github.intersample.proofs.model.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Proves that, within the box, the rows keep one constraint at every time and for every plant. Where they do not, it adds
 * a row, which undoes nothing that was proved before.
 */
final class Soundness {
    /** Each halving gains a factor of 4, so after so many only the rounding is left. */
    private static final int MOST_HALVINGS = 30;

    /** Enough to halve each of eight parameters until only the rounding is left, and far from the end of the stack. */
    private static final int DEEPEST_SPLIT = 200;

    /** The inner control rows lie furthest out. */
    private static final int[] LIKELIEST_FIRST = {1, 2, 0, 3};

    /** With less of the margin than this left for the curvature, halving a parameter is cheaper than halving the time. */
    private static final double LEAST_ROOM = 0.03;

    /** The instant and the point at which a control row is too high. */
    private record Doubt(Rational time, Optimum<?> point) {}

    private final Space space;
    private final MovingConstraint constraint;
    private final Margin margin;
    private final RowSet rows;

    Soundness(Space space, Margin margin, RowSet rows) {
        this.space = space;
        constraint = margin.constraint;
        this.margin = margin;
        this.rows = rows;
    }

    /** Returns if the constraint is proved, and halts otherwise. */
    void prove() {
        if (constraint.uncertainty.isPresent()) {
            prove(
                    constraint.uncertainty.get(),
                    constraint.uncertainty.get().whole(),
                    List.of(new Bounds(Rational.ZERO, Rational.ONE)),
                    0);
        } else {
            constraint.curves().get(0).pieces.forEach(piece -> prove(piece, Region.NONE, 0, new ArrayList<>()));
        }
    }

    /**
     * Proves some spans for a box of parameters. A piece has one error, which is that at its end. Near the start of the
     * hold all members come near the bound and the true error vanishes, so that part is enclosed anew as a shorter hold.
     */
    private void prove(Response.Uncertainty uncertainty, Region box, List<Bounds> spans, int depth) {
        var open = new ArrayList<Bounds>();
        for (List<Bounds> wanted = spans; !wanted.isEmpty(); ) {
            List<Piece<Interval>> pieces = uncertainty.pieces().apply(box, powerOfTwoAfter(wanted));
            Rational cut = pieces.get(0).to().scaleB(-1);
            if (cut.toDoubleDown() < Double.MIN_NORMAL || depth > DEEPEST_SPLIT) {
                throw unproved();
            }
            Spans all = Spans.of(wanted);
            all.clip(Spans.from(cut).clip(pieces)).forEach(piece -> prove(piece, box, 0, open));
            var early = new ArrayList<Bounds>();
            all.clip(pieces.get(0).part(Rational.ZERO, cut)).ifPresent(piece -> prove(piece, box, 0, early));
            wanted = early;
        }
        if (!open.isEmpty()) {
            space.budget().split();
            uncertainty.splitter().halves(box).forEach(half -> prove(uncertainty, half, open, depth + 1));
        }
    }

    private static Rational powerOfTwoAfter(List<Bounds> spans) {
        Rational last = spans.stream().map(Bounds::max).reduce(Rational.ZERO, Rational::max);
        Rational end = Rational.ONE;
        while (end.scaleB(-1).compareTo(last) >= 0) {
            end = end.scaleB(-1);
        }
        return end;
    }

    private Halt unproved() {
        return Halt.undecided("the rows of " + constraint.name + " could not be proved sound;"
                + " try a larger gap or a narrower operating range");
    }

    /** Proves a piece, but for the spans on which the box of parameters is too wide. Those it leaves open. */
    private void prove(Piece<Interval> piece, Region box, int halvings, List<Bounds> open) {
        boolean uncertain = constraint.uncertainty.isPresent();
        if (uncertain && !piece.coefficients().isCommon()) {
            open.add(new Bounds(piece.from(), piece.to()));
            return;
        }
        space.budget().read(piece);
        List<WeightFamily> controls = WeightFamily.controls(piece, space);
        for (Optional<Doubt> doubt = doubt(piece, controls); doubt.isPresent(); doubt = doubt(piece, controls)) {
            WeightFamily family = WeightFamily.at(piece, doubt.get().time, space);
            if (mend(box, doubt.get(), family)) {
                continue;
            }
            if (uncertain && isTooWide(doubt.get(), family)) {
                open.add(new Bounds(piece.from(), piece.to()));
            } else if (halvings < MOST_HALVINGS) {
                piece.halves().forEach(half -> prove(half, box, halvings + 1, open));
            } else {
                throw unproved();
            }
            return;
        }
    }

    /** Returns nothing if the piece is proved. */
    private Optional<Doubt> doubt(Piece<Interval> piece, List<WeightFamily> controls) {
        for (int k : LIKELIEST_FIRST) {
            Optional<Optimum<?>> point = controls.get(k).above(margin.ceiling, rows.polyhedron);
            if (point.isPresent()) {
                return Optional.of(new Doubt(piece.time(Rational.of(k / 3.0)), point.get()));
            }
        }
        return Optional.empty();
    }

    /** Adds the row of the likely worst plant, if with it the point really comes too near the bound. */
    private boolean mend(Region box, Doubt doubt, WeightFamily family) {
        if (!(margin.excess(family.likely(doubt.point)) > margin.tolerated)) {
            return false;
        }
        Curve curve = constraint
                .uncertainty
                .map(parameters -> constraint.curve(corner(box, parameters.tracked(), family, doubt.point)))
                .orElseGet(() -> constraint.curves().get(0));
        double time = doubt.time.toDoubleDown();
        if (!(margin.excess(curve.at(time).at(doubt.point)) > margin.tolerated)) {
            return false;
        }
        constraint.adopt(curve);
        return rows.add(margin.row(curve.enclose(time), space));
    }

    private static List<Rational> corner(Region box, int[] tracked, WeightFamily family, Optimum<?> point) {
        var corner = new ArrayList<>(box.centre());
        for (int k = 0; k < tracked.length; k++) {
            double slope = family.slope(k, point);
            if (slope != 0) {
                corner.set(tracked[k], box.get(tracked[k]).end(slope < 0 ? -1 : 1));
            }
        }
        return corner;
    }

    /** Tells whether the parameters alone leave too little room at one instant, so that shorter pieces cannot help. */
    private boolean isTooWide(Doubt doubt, WeightFamily family) {
        return !(margin.excess(family.provable(doubt.point)) < margin.excess(margin.ceiling) - LEAST_ROOM);
    }
}
