package io.github.intersample.proofs.certificate;

import io.github.intersample.proofs.check.kernel.Argument;
import io.github.intersample.proofs.check.kernel.Denial;
import io.github.intersample.proofs.check.kernel.Motion;
import io.github.intersample.proofs.check.kernel.Motion.Arc;
import io.github.intersample.proofs.check.kernel.PolyMatrix;
import io.github.intersample.proofs.check.kernel.Quantities;
import io.github.intersample.proofs.check.kernel.Ranges;
import io.github.intersample.proofs.check.kernel.Step;
import java.util.List;
import java.util.Optional;

/** Accepts the cells on which a constraint is proved, and gives up once narrower ones cannot help. */
final class CurveJudge implements CellChooser.Judge {
    /** The rows at which the last march gave up, if it did so here. */
    Optional<PolyMatrix> stuck = Optional.empty();
    /** Whether the constraint was then plainly violated, so that nothing can help. */
    boolean violated;

    private final Argument argument;
    private final Motion motion;
    private final List<Step> earlier;
    private final Origin origin;
    private final int gap;

    /** Judges one phase, in which the bound on the disturbance may lose {@code 2^gap} on each cell. */
    CurveJudge(Argument argument, int phase, Origin origin, int gap) {
        this.argument = argument;
        this.origin = origin;
        this.gap = gap;
        motion = argument.motions.get(phase);
        earlier = argument.steps.subList(0, 2 * phase + 1);
    }

    @Override
    public boolean settled(Quantities from) {
        return motion.state().keeps(from) && motion.cone().keeps(new Quantities(from.rows(), Ranges.zero(1)));
    }

    @Override
    public Optional<CellHint> accept(CellHint cell, Arc arc) {
        if (!CellChooser.followsDisturbance(motion, arc, gap)) {
            return Optional.empty();
        }
        if (keeps(motion.controls(arc, List.of()))) {
            return Optional.of(cell);
        }
        Quantities end = motion.after(arc);
        if (!keeps(end)) {
            stuck = Optional.of(end.rows());
            violated = origin.kind() != Origin.Kind.SET && isViolated(arc.end());
            throw new Denial(false, violated ? "it is violated" : "it comes too close to its bound");
        }
        return Optional.of(arc)
                .filter(exact ->
                        cell.exact() > cell.degree() && origin.kind() != Origin.Kind.SET && earlier.size() == 1)
                .flatMap(exact -> Touch.of(argument.view, exact, origin.hull()))
                .filter(touch -> keeps(motion.controls(arc, touch.lift())))
                .map(touch ->
                        new CellHint(cell.width(), cell.degree(), cell.exact(), cell.given(), Optional.of(touch)));
    }

    private boolean keeps(Quantities quantities) {
        return argument.keepsInEveryHold(quantities.before(earlier, false), origin.region());
    }

    /** Looks at the first hold of the plant in the middle of the piece. */
    private boolean isViolated(Quantities end) {
        Quantities start = argument.view.onState(end.before(earlier, false));
        Ranges value = origin.hull()
                .image(new PolyMatrix(start.rows().constant()))
                .top()
                .plus(start.offset());
        return argument.view.gain.cols() == 0 && value.lower().signum() > 0;
    }
}
