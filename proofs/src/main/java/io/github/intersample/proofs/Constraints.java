package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Constraint.Side;
import io.github.intersample.proofs.Constraint.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What must hold at every instant. Immutable: start from {@link #none} and add with the {@code with} methods. */
public final class Constraints {
    /**
     * Bounds on the outputs {@code y = C x + D u}.
     *
     * @param c one row for each output
     * @param d one row for each output; without columns it stands for zero
     * @param bounds one range for each output
     */
    public record Outputs(RationalMatrix c, RationalMatrix d, Box bounds) {
        /** Checks that the three have one row or range for each output. */
        public Outputs {
            requireSize("D", "rows", d.rows(), "C has", c.rows());
            requireSize("y_min or y_max", "entries", bounds.size(), "C has a row count of", c.rows());
        }
    }

    /**
     * The polytope {@code H x <= b}.
     *
     * @param h one row for each face
     * @param b one bound for each face
     */
    public record Polytope(RationalMatrix h, List<Rational> b) {
        /** Checks that there is one bound for each row. */
        public Polytope {
            b = List.copyOf(b);
            requireSize("b", "entries", b.size(), "H has a row count of", h.rows());
        }
    }

    private final Optional<Box> states;
    private final Optional<Box> inputs;
    private final Optional<Outputs> outputs;
    private final Optional<Polytope> polytope;

    private Constraints(
            Optional<Box> states, Optional<Box> inputs, Optional<Outputs> outputs, Optional<Polytope> polytope) {
        this.states = states;
        this.inputs = inputs;
        this.outputs = outputs;
        this.polytope = polytope;
    }

    /** Returns the constraints that ask nothing. */
    public static Constraints none() {
        return new Constraints(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** Returns these constraints with the given bounds on x in place of any earlier ones. */
    public Constraints withStates(Box bounds) {
        return new Constraints(Optional.of(bounds), inputs, outputs, polytope);
    }

    /** Returns these constraints with the given bounds on u in place of any earlier ones. */
    public Constraints withInputs(Box bounds) {
        return new Constraints(states, Optional.of(bounds), outputs, polytope);
    }

    /** Returns these constraints with the given bounds on {@code C x + D u} in place of any earlier ones. */
    public Constraints withOutputs(RationalMatrix c, RationalMatrix d, Box bounds) {
        return new Constraints(states, inputs, Optional.of(new Outputs(c, d, bounds)), polytope);
    }

    /** Returns these constraints with the given bounds on {@code C x} in place of any earlier ones. */
    public Constraints withOutputs(RationalMatrix c, Box bounds) {
        return withOutputs(c, RationalMatrix.zero(c.rows(), 0), bounds);
    }

    /** Returns these constraints with {@code H x <= b} in place of any earlier polytope. */
    public Constraints withPolytope(RationalMatrix h, List<Rational> b) {
        return new Constraints(states, inputs, outputs, Optional.of(new Polytope(h, b)));
    }

    /** Returns these constraints with {@code H x <= b}, of exactly these doubles, in place of any earlier polytope. */
    public Constraints withPolytope(double[][] h, double[] b) {
        return withPolytope(
                RationalMatrix.of(h), Arrays.stream(b).mapToObj(Rational::of).toList());
    }

    Constraints withoutOutputs() {
        return new Constraints(states, inputs, Optional.empty(), polytope);
    }

    /** Returns the bounds on x. */
    public Optional<Box> states() {
        return states;
    }

    /** Returns the bounds on u. */
    public Optional<Box> inputs() {
        return inputs;
    }

    /** Returns the outputs and their bounds. */
    public Optional<Outputs> outputs() {
        return outputs;
    }

    /** Returns the polytope. */
    public Optional<Polytope> polytope() {
        return polytope;
    }

    /**
     * Lists the single constraints on a plant: states, inputs, outputs and then the polytope, each by index and a
     * lower bound before its upper one.
     *
     * @throws IllegalArgumentException if a size does not fit the plant
     */
    public List<Constraint> on(Plant plant) {
        int n = plant.states();
        int size = n + plant.inputs();
        var all = new ArrayList<Constraint>();
        states.ifPresent(box -> {
            requireSize("x_min or x_max", "entries", box.size(), "the plant has a state count of", n);
            addBounds(all, Signal.STATE, box, i -> unit(size, i));
        });
        inputs.ifPresent(box -> {
            requireSize("u_min or u_max", "entries", box.size(), "the plant has an input count of", size - n);
            addBounds(all, Signal.INPUT, box, i -> unit(size, n + i));
        });
        outputs.ifPresent(y -> {
            requireSize("C", "columns", y.c.cols(), "the plant has a state count of", n);
            if (y.d.cols() > 0) {
                requireSize("D", "columns", y.d.cols(), "the plant has an input count of", size - n);
            }
            addBounds(all, Signal.OUTPUT, y.bounds, i -> row(size, y.c.nonZeros(i), n, y.d.nonZeros(i)));
        });
        polytope.ifPresent(p -> {
            requireSize("H", "columns", p.h.cols(), "the plant has a state count of", n);
            for (int i = 0; i < p.h.rows(); i++) {
                RationalMatrix row = row(size, p.h.nonZeros(i), n, List.of());
                all.add(new Constraint(Signal.POLYTOPE, i, Side.MAX, row, p.b.get(i)));
            }
        });
        return List.copyOf(all);
    }

    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify.
    public boolean equals(@Nullable Object other) {
        return other instanceof Constraints that
                && states.equals(that.states)
                && inputs.equals(that.inputs)
                && outputs.equals(that.outputs)
                && polytope.equals(that.polytope);
    }

    @Override
    public int hashCode() {
        return Objects.hash(states, inputs, outputs, polytope);
    }

    @Override
    public String toString() {
        var parts = new StringJoiner(", ", "Constraints[", "]");
        states.ifPresent(box -> parts.add("states=" + box));
        inputs.ifPresent(box -> parts.add("inputs=" + box));
        outputs.ifPresent(y -> parts.add("outputs=" + y));
        polytope.ifPresent(p -> parts.add("polytope=" + p));
        return parts.toString();
    }

    private static void addBounds(List<Constraint> all, Signal signal, Box box, IntFunction<RationalMatrix> rows) {
        for (int i = 0; i < box.size(); i++) {
            int index = i;
            Range range = box.ranges().get(i);
            if (range.equals(Range.ALL)) {
                continue;
            }
            RationalMatrix row = rows.apply(i);
            range.min().ifPresent(bound -> all.add(new Constraint(signal, index, Side.MIN, row, bound)));
            range.max().ifPresent(bound -> all.add(new Constraint(signal, index, Side.MAX, row, bound)));
        }
    }

    private static RationalMatrix unit(int size, int index) {
        return RationalMatrix.sparse(1, size, List.of(new Entry(0, index, Rational.ONE)));
    }

    private static RationalMatrix row(int size, List<Entry> onStates, int states, List<Entry> onInputs) {
        var entries = new ArrayList<Entry>();
        onStates.forEach(entry -> entries.add(new Entry(0, entry.col(), entry.value())));
        onInputs.forEach(entry -> entries.add(new Entry(0, states + entry.col(), entry.value())));
        return RationalMatrix.sparse(1, size, entries);
    }

    private static void requireSize(String what, String unit, int actual, String owner, int expected) {
        if (actual != expected) {
            throw new IllegalArgumentException(
                    what + " has " + actual + " " + unit + ", but " + owner + " " + expected);
        }
    }
}
