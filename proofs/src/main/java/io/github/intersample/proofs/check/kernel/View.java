package io.github.intersample.proofs.check.kernel;

import java.util.ArrayList;
import java.util.List;

/** The problem in the coordinates {@code to z}, which are shown to move by themselves. */
public final class View {
    public final Setup setup;
    public final Polynomial to;
    public final Polynomial generator;
    public final Polynomial gain;
    public final List<Step> jumps = new ArrayList<>();
    /** The coordinates themselves, as quantities. */
    public final Affine identity;
    /** The matrices whose rows tell what can change a coordinate: the first two during a phase, the rest at a jump. */
    public final List<Polynomial> drifts = new ArrayList<>();

    private final Polynomial from;

    public View(Setup setup, Polynomial to, Polynomial from) {
        this.setup = setup;
        this.to = to;
        this.from = from;
        identity = new Affine(Polynomial.identity(to.rows()), Bounds.zero(to.rows()));
        generator = seen(to.times(setup.generator));
        gain = to.times(setup.disturbanceGain);
        drifts.addAll(List.of(generator, gain));
        for (Step jump : setup.jumps) {
            Polynomial map = seen(to.times(jump.map()));
            Polynomial signal = to.times(jump.gains().get(0));
            jumps.add(new Step(map, List.of(signal), jump.signal(), identity.offset()));
            drifts.addAll(List.of(map.minus(identity.rows()), signal));
        }
    }

    /** Returns rows on z as rows on these coordinates. */
    public Polynomial seen(Polynomial rows) {
        Polynomial seen = rows.times(from);
        Stop.unless(seen.times(to).sameAs(rows), "the coordinates of a proof leave out something that matters");
        return seen;
    }

    /** Returns a constraint's excess over its bound. */
    public Affine excess(String name) {
        return new Affine(
                seen(setup.constraint(name).rows()), setup.constraint(name).offset());
    }

    /** Returns quantities on these coordinates as quantities on z. */
    public Affine onState(Affine quantities) {
        return new Affine(quantities.rows().times(to), quantities.offset());
    }
}
