package io.github.intersample.proofs.loop;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Dynamics;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.Element;
import io.github.intersample.proofs.model.Expression;
import io.github.intersample.proofs.model.Feedback;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Many holds, exactly. Thread-safe.
 *
 * <p>At a sample the loop has a <em>state</em>: the plant's states, the controller's, the previous input if there is a
 * delay, the reference if it is constant, and the number 1. In each hold it also takes <em>signals</em>, each anywhere in
 * [-1, 1]. They are the reference and the noise, or else the inputs, scaled about their centres, which the 1 carries. A
 * <em>point</em> is the state followed by the signals.
 */
public final class Loop {
    /** The matrices of a loop are dense, and one of this size takes 32 MB. */
    public static final int MOST_STATES = 2000;

    public final Definition problem;
    public final Dynamics dynamics;

    /** The number of components of the state, of which the last is the 1. */
    public final int states;

    /** The ranges of the signals: the inputs, or the reference unless it is constant and then the noise. */
    public final Region signals;

    /** The delay, as a fraction of the hold. */
    public final Rational delay;

    /** Takes a point to the plant's sample at the start of the hold. */
    public final ParametricMatrix sample;

    /** Takes a point to the change of that sample when the delay ends. */
    public final ParametricMatrix change;

    /** Takes a point to the next state, but for the plant's, whose rows are zero. */
    public final ParametricMatrix update;

    private final List<Quantity> plantStates;

    /** Takes the range of the inputs, which only a loop without a controller uses. */
    public Loop(Definition problem, Region inputs) {
        this.problem = problem;
        dynamics = Dynamics.of(problem);
        int n = problem.states();
        int m = problem.inputs();
        Optional<Feedback> feedback = problem.feedback();
        delay = feedback.map(Feedback::delay).orElse(Rational.ZERO).div(problem.dt());
        int memory = feedback.map(f -> f.start().size()).orElse(0);
        int previous = delay.signum() > 0 ? m : 0;
        int constants = problem.constantReference().size();
        states = n + memory + previous + constants + 1;
        signals = feedback.map(
                        f -> f.constantReference() ? f.noise() : f.reference().concat(f.noise()))
                .orElse(inputs);
        int size = states + signals.size();

        // What the controller reads: (x, q, r, noise).
        var read = new ParametricMatrix.Builder(n + memory + constants + signals.size(), size)
                .identity(0, 0, n + memory)
                .identity(n + memory, n + memory + previous, constants);
        for (int k = 0; k < signals.size(); k++) {
            read.set(n + memory + constants + k, states - 1, signals.get(k).centre());
            read.set(n + memory + constants + k, states + k, signals.get(k).radius());
        }
        ParametricMatrix written = feedback.map(Feedback::law)
                .orElseGet(() ->
                        new ParametricMatrix.Builder(m, n + m).identity(0, n, m).build())
                .mul(read.build());
        ParametricMatrix input = written.block(0, 0, m, size);
        ParametricMatrix first = previous == 0
                ? input
                : new ParametricMatrix.Builder(m, size)
                        .identity(0, n + memory, m)
                        .build();
        sample = new ParametricMatrix.Builder(dynamics.width(), size)
                .identity(0, 0, n)
                .set(n, 0, first)
                .identity(n + m, states - 1, dynamics.width() - n - m)
                .build();
        change = new ParametricMatrix.Builder(dynamics.width(), size)
                .set(n, 0, input.add(first.neg()))
                .build();
        update = new ParametricMatrix.Builder(states, size)
                .set(n, 0, written.block(m, 0, memory, size))
                .set(n + memory, 0, input.block(0, 0, previous, size))
                .identity(n + memory + previous, n + memory + previous, constants + 1)
                .build();
        plantStates = IntStream.range(0, n)
                .mapToObj(i -> new Quantity(dynamics, ParametricMatrix.unitRow(dynamics.size(), i)))
                .toList();
    }

    /** Returns the number of components of a point. */
    public int size() {
        return states + signals.size();
    }

    /** Returns the box of first states. */
    public Region start(Region x0, Region u0) {
        return x0.concat(Region.point(problem.feedback().map(Feedback::start).orElse(List.of())))
                .concat(delay.signum() > 0 ? u0 : Region.NONE)
                .concat(problem.constantReference())
                .concat(Region.point(List.of(Rational.ONE)));
    }

    /** Returns one of the plant's states as a quantity. */
    public Quantity plantState(int index) {
        return plantStates.get(index);
    }

    /** Tells whether a new input makes a row of {@code (x, u)} jump at this time of a hold, other than its start. */
    boolean jumpsAt(ParametricMatrix row, Rational time) {
        boolean switches = time.equals(delay) || (time.equals(Rational.ONE) && delay.signum() == 0);
        return switches
                && time.signum() > 0
                && !row.support()
                        .get(problem.states(), problem.states() + problem.inputs())
                        .isEmpty();
    }

    /** Tells whether a component of the state never changes. */
    public boolean isConstant(int component) {
        return component < problem.states()
                ? dynamics.matrix().isZero(component)
                : update.row(component).equals(List.of(new Element(component, component, Expression.ONE)));
    }

    /** Returns the {@link #relevant} components for all that reads these of {@code (x, u)}, from any start. */
    public int[] seenBy(BitSet read) {
        var all = new BitSet();
        all.set(0, states);
        return relevant(read, all);
    }

    /**
     * Returns, in order, the components of the state that can move these of {@code (x, u)} and that can leave zero, and
     * the 1. The others play no part, so an integrator that no constraint sees is no pole at 1.
     */
    int[] relevant(BitSet read, BitSet startsOffZero) {
        // Node k is component k of a point, and the plant's z follows. A row holds what its node reads.
        int size = size();
        var reads = new ParametricMatrix.Builder(size + dynamics.size(), size + dynamics.size());
        for (int i = 0; i < states; i++) {
            int node = i;
            update.forEachColumn(i, j -> reads.set(node, j, Rational.ONE));
        }
        reads.identity(0, size, problem.states());
        var excited = (BitSet) startsOffZero.clone();
        excited.set(states, size);
        excited.set(size + dynamics.width(), size + dynamics.size());
        for (int i = 0; i < dynamics.width(); i++) {
            var columns = new BitSet();
            sample.forEachColumn(i, columns::set);
            change.forEachColumn(i, columns::set);
            dynamics.matrix().forEachColumn(i, j -> columns.set(size + j));
            int node = size + i;
            columns.stream().forEach(j -> reads.set(node, j, Rational.ONE));
        }
        ParametricMatrix graph = reads.build();
        var seen = new BitSet();
        read.stream().forEach(j -> seen.set(size + j));
        BitSet kept = graph.closure(seen);
        kept.and(graph.transpose().closure(excited));
        kept.set(states - 1);
        return kept.get(0, states).stream().toArray();
    }
}
