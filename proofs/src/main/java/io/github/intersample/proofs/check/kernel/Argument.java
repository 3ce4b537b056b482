package io.github.intersample.proofs.check.kernel;

import io.github.intersample.proofs.check.kernel.Motion.Arc;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The reasoning on one piece of the parameters. It turns constraints at all times into linear conditions on the start.
 */
public final class Argument {
    /** For each phase, how rows move during it. */
    public final List<Motion> motions = new ArrayList<>();
    /** The jump and then the flow of each phase in turn, for as many phases as have a flow. */
    public final List<Step> steps = new ArrayList<>();
    /** What the start must keep for any of this to hold. */
    public final Quantities premise;

    public final View view;

    private final Json json;
    private final long holds;
    private final boolean witness;
    private final Setup setup;
    /** Holds the state just before each sample. */
    private final Ranges samples;

    /**
     * Confirms the bounds on the state.
     *
     * @param reach no phase is followed for longer than this
     * @param witness whether a flow need cover only the disturbances that are constant on each of its cells
     */
    public Argument(Setup setup, Json json, long holds, Matrix reach, boolean witness) {
        this.setup = setup;
        this.json = json;
        this.holds = holds;
        this.witness = witness;
        PolyMatrix to = setup.piece.matrix(json.get("to"), -1, setup.size);
        view = new View(setup, to, setup.piece.matrix(json.get("from"), setup.size, to.rows()));
        Ranges start = Setup.box(json.get("start"), "", to.rows(), true);

        Json loop = json.get("loop");
        Matrix size = loop.exists() ? PieceReader.number(loop.get("size")) : Matrix.number(0);
        var sampled = new NormBound(NormBound.moving(view.drifts), start, size);
        samples = loop.exists() ? sampled.box() : start;

        Ranges state = samples;
        Ranges cone = view.identity.offset();

        for (Step jump : view.jumps) {
            Json phase = json.get("phases").list(view.jumps.size()).get(motions.size());
            Matrix length = setup.lengths.get(motions.size()).zip(reach, BigInteger::min);
            Ranges jumped = state.image(view.identity.before(List.of(jump), false));
            var inward = InwardBox.read(phase.get("inward"), jumped);
            state = phase.get("size").exists() ? byNorm(phase, jumped, length) : byFaces(phase, inward);
            cone = phase.get("size").exists() ? cone : inward.cone();
            boolean stepped = phase.get("flow").exists() || motions.size() + 1 < view.jumps.size();
            boolean alone = holds == 1 && !setup.controlled && !witness && !stepped;
            Denial.unless(alone || cone.ends().isZero(), phase.place() + ": the state needs a bound on every side");
            // The ends of the start that are no faces are never confirmed, so no jump may carry them to a face.
            boolean still = jump.map().sameAs(view.identity.rows());
            Denial.unless(still || cone.ends().isZero(), phase.place() + ": the coordinates are not independent");
            var motion = new Motion(view, state, cone, json.get("bits").count(100_000));
            motions.add(motion);
            steps.add(jump);
            if (stepped) {
                steps.add(flow(motion, view.identity.rows(), phase.get("flow"), length));
            }
        }
        premise = start.conditions(to, cone);
        if (loop.exists()) {
            Quantities period = period(view.identity, false);

            sampled.confirm(loop, setup.piece, period.rows(), period.offset(), Matrix.number(holds), true);
        } else if (holds > 1) {
            boolean kept = state.keeps(start.conditions(view.identity.rows(), cone));
            Denial.unless(kept, json.place() + ": a hold is not shown to keep the start");
        }
    }

    /** Returns a proved box for the state during a phase. */
    private Ranges byNorm(Json phase, Ranges start, Matrix length) {
        phase.require(phase.get("inward").list().isEmpty(), "has both a size and faces");
        var bound = new NormBound(view.movingInPhase(), start, PieceReader.number(phase.get("size")));
        bound.confirm(phase, setup.piece, view.generator, setup.disturbance.image(view.gain), length, false);
        return bound.box();
    }

    /** Returns a box which, with the cone of its missing faces, is proved to hold the state. */
    private Ranges byFaces(Json phase, InwardBox inward) {
        Ranges push = setup.disturbance.image(view.gain);
        boolean shown = inward.faces().stream().allMatch(face -> inward.flowsInward(face, view.generator, push));
        Denial.unless(shown, phase.place() + ": a face is not shown to flow inwards");
        return inward.box();
    }

    /** Returns quantities just before a sample in terms of the state just before the last. */
    public Quantities period(Quantities later, boolean chosen) {
        return later.before(wholeHold(), chosen).rounded(motions.get(0).bits(), setup.piece.order, samples);
    }

    private List<Step> wholeHold() {
        Denial.unless(steps.size() == 2 * motions.size(), json.place() + ": the last phase needs a flow");
        return steps;
    }

    /** Returns the step from the state at the start of a phase to {@code rows z} at a later time. */
    public Step flow(Motion motion, PolyMatrix rows, Json cells, Matrix length) {
        var gains = new ArrayList<PolyMatrix>();
        Quantities end = walk(motion, new Quantities(rows, Ranges.zero(rows.rows())), cells, length, (arc, cell) -> {
            gains.addAll(witness && !arc.gains().isEmpty() ? List.of(Motion.sum(arc.gains())) : arc.gains());
            return arc.end();
        });
        return Step.to(end, gains, setup.disturbance);
    }

    /** Crosses cells that must fill a length. The visitor returns the rows from which the next cell starts. */
    private Quantities walk(
            Motion motion, Quantities first, Json cells, Matrix length, BiFunction<Arc, Json, Quantities> visitor) {
        Quantities rows = first;
        Matrix left = length;
        for (Json cell : cells.list()) {
            Matrix width = PieceReader.number(cell.get("width"));
            cell.get("width").require(width.signum() > 0, "must be positive");
            List<PolyMatrix> given = cell.get("rows").list().stream()
                    .map(row -> setup.piece.matrix(row, first.rows().rows(), view.to.rows()))
                    .toList();
            int degree = cell.get("degree").count(2000);
            cell.require(given.size() <= degree + 1, "has more rows than its degree allows");
            int exact = cell.get("exact").count(2001);
            for (int k = cell.get("repeat").count(1 << 24); k >= 0; k--) {
                rows = visitor.apply(motion.cross(rows, width, degree, exact, given), cell);
                left = left.minus(width);
            }
        }
        Denial.unless(left.isZero(), cells.place() + ": the cells do not fill the time");
        return rows;
    }

    /** Hands the region all conditions on which a constraint holds at all times. It has cells for each phase. */
    public void prove(String name, Json curves, Starts region) {
        for (int i = 0; i < motions.size(); i++) {
            Motion motion = motions.get(i);
            List<Step> earlier = steps.subList(0, 2 * i + 1);
            walk(motion, view.excess(name), curves.list(motions.size()).get(i), setup.lengths.get(i), (arc, cell) -> {
                Quantities controls = motion.controls(arc, lift(cell)).before(earlier, false);
                Denial.unless(keepsInEveryHold(controls, region), name + " is not proved on " + cell.place());
                return motion.after(arc);
            });
        }
    }

    /** Returns {@code square^2 times}, where the second polynomial has no negative Bernstein coefficient. */
    private static List<PolyMatrix> lift(Json cell) {
        List<PolyMatrix> root = numbers(cell.get("square"));
        List<PolyMatrix> product = numbers(cell.get("times"));
        for (PolyMatrix control : Motion.bernstein(product)) {
            Denial.unless(control.constant().signum() >= 0, cell.place() + ".times is not shown to be positive");
        }
        return convolved(root, convolved(root, product));
    }

    private static List<PolyMatrix> numbers(Json list) {
        list.require(list.list().size() <= 2002, "is longer than any degree allows");
        return list.list().stream()
                .map(PieceReader::number)
                .map(PolyMatrix::new)
                .toList();
    }

    private static List<PolyMatrix> convolved(List<PolyMatrix> a, List<PolyMatrix> b) {
        var product = new ArrayList<PolyMatrix>();
        for (int i = 0; i < a.size(); i++) {
            for (int j = 0; j < b.size(); j++) {
                product.addAll(i + j < product.size() ? List.of() : List.of(PolyMatrix.zero(1, 1)));
                product.set(i + j, product.get(i + j).plus(a.get(i).times(b.get(j))));
            }
        }
        return product;
    }

    /**
     * Tells whether quantities, given in terms of the state before their hold's sample, are not positive in any hold. The
     * first holds are taken back to the start, until all later ones can be taken back as far, to the samples' box.
     */
    public boolean keepsInEveryHold(Quantities quantities, Starts region) {
        Quantities back = quantities;
        for (long k = 0; holds == 1 || k % 16 != 0 || !samples.keeps(back); k++) {
            boolean kept = region.keeps(view.onState(back));
            if (!kept || k + 1 == holds) {
                return kept;
            }
            back = period(back, false);
        }
        return true;
    }

    /** Returns a function of a set's columns at the next sample, in terms of z at this one. */
    public Quantities next(Quantities function) {
        PolyMatrix rows = view.seen(function.rows().times(setup.columns));
        return view.onState(new Quantities(rows, function.offset()).before(wholeHold(), false));
    }

    /** Returns a quantity at a time of the last hold in terms of the start, with the signals that raise it most. */
    public Quantities attained(String name, Matrix time, Json cells) {
        Quantities excess = view.excess(name);
        int phase = setup.phaseAt(time);
        Matrix since = phase == 0 ? time : time.minus(setup.lengths.get(0));
        var earlier = new ArrayList<>(steps.subList(0, 2 * phase + 1));
        earlier.add(flow(motions.get(phase), excess.rows(), cells, since));
        Quantities back = new Quantities(PolyMatrix.identity(1), excess.offset()).before(earlier, true);
        for (long k = 1; k < holds; k++) {
            back = period(back, true);
        }
        return view.onState(back);
    }
}
