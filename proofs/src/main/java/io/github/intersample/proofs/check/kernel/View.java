package io.github.intersample.proofs.check.kernel;

import java.util.ArrayList;
import java.util.List;

/** The problem in the coordinates {@code to z}, which are shown to move by themselves. */
public final class View {
    public final Setup setup;
    public final PolyMatrix to;
    public final PolyMatrix generator;
    public final PolyMatrix gain;
    public final List<Step> jumps = new ArrayList<>();
    /** The coordinates themselves, as quantities. */
    public final Quantities identity;
    /** The matrices whose rows tell what can change a coordinate, during a phase or at a jump. */
    public final List<PolyMatrix> drifts = new ArrayList<>();

    private final PolyMatrix from;

    public View(Setup setup, PolyMatrix to, PolyMatrix from) {
        this.setup = setup;
        this.to = to;
        this.from = from;
        identity = new Quantities(PolyMatrix.identity(to.rows()), Ranges.zero(to.rows()));
        generator = seen(to.times(setup.generator));
        gain = to.times(setup.disturbanceGain);
        drifts.addAll(List.of(generator, gain));
        for (Step jump : setup.jumps) {
            PolyMatrix map = seen(to.times(jump.map()));
            PolyMatrix signal = to.times(jump.gain());
            jumps.add(new Step(map, signal, jump.signal(), identity.offset()));
            drifts.addAll(List.of(map.minus(identity.rows()), signal));
        }
    }

    /** Returns rows on z as rows on these coordinates. */
    public PolyMatrix seen(PolyMatrix rows) {
        PolyMatrix seen = rows.times(from);
        Denial.unless(seen.times(to).sameAs(rows), "the coordinates of a proof leave out something that matters");
        return seen;
    }

    /** Returns the diagonal matrix with a one for each coordinate that can change during a phase. */
    public Matrix movingInPhase() {
        return NormBound.moving(List.of(generator, gain));
    }

    /** Returns a constraint's excess over its bound. */
    public Quantities excess(String name) {
        return new Quantities(
                seen(setup.constraint(name).rows()), setup.constraint(name).offset());
    }

    /** Returns quantities on these coordinates as quantities on z. */
    public Quantities onState(Quantities quantities) {
        return new Quantities(quantities.rows().times(to), quantities.offset());
    }
}
