package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.model.Definition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The components of a sample, or of a loop's state, that can move a constrained quantity. Every response is zero in the others. */
final class Columns {
    private final int states;
    private final int all;
    private final int[] kept;

    /** Takes the number of states among all components, and the kept ones in order. */
    Columns(int states, int all, int[] kept) {
        this.states = states;
        this.all = all;
        this.kept = kept.clone();
    }

    /** Finds those of a plant. Halts if one is plainly unbounded: no constraint reads it, and the range lacks an end. */
    static Columns moving(Definition problem, List<PlantConstraint> constraints, List<ExactRow> range, Budget budget) {
        int all = problem.states() + problem.inputs();
        var read = new BitSet();
        var linked = new BitSet();
        for (PlantConstraint constraint : constraints) {
            read.or(constraint.quantity().row().support());
            Arrays.stream(constraint.quantity().components())
                    .filter(j -> j < all)
                    .forEach(linked::set);
        }
        var below = new BitSet();
        var above = new BitSet();
        for (ExactRow end : range) {
            end.row().nonZeros().forEach(entry -> (entry.value().signum() < 0 ? below : above).set(entry.col()));
        }
        for (int j : linked.stream().toArray()) {
            if (!read.get(j) && !(below.get(j) && above.get(j))) {
                if (constraints.stream().anyMatch(constraint -> constraint.isMovedBy(j, budget))) {
                    throw new Columns(problem.states(), all, new int[0]).unbounded(j, below.get(j) ? 1 : -1);
                }
                linked.clear(j);
            }
        }
        return new Columns(problem.states(), all, linked.stream().toArray());
    }

    /** Returns the number of all components. */
    int all() {
        return all;
    }

    int size() {
        return kept.length;
    }

    /** Returns the component that a column stands for. */
    int index(int column) {
        return kept[column];
    }

    /** Tells whether a row reads these columns alone. */
    boolean cover(RationalMatrix row) {
        return row.nonZeros().stream().allMatch(entry -> Arrays.binarySearch(kept, entry.col()) >= 0);
    }

    List<Rational> pick(RationalMatrix row) {
        return Arrays.stream(kept).mapToObj(j -> row.get(0, j)).toList();
    }

    /** Returns the full row that has these entries in the kept columns. */
    RationalMatrix spread(IntFunction<Rational> entries) {
        return RationalMatrix.sparse(
                1,
                all,
                IntStream.range(0, kept.length)
                        .mapToObj(j -> new Entry(0, kept[j], entries.apply(j)))
                        .toList());
    }

    /** Names a component that lacks the end of this sign. */
    Halt unbounded(int component, int sign) {
        boolean state = component < states;
        return new Halt(new Tightening.Unbounded(
                state ? Constraint.Signal.STATE : Constraint.Signal.INPUT,
                state ? component : component - states,
                sign < 0 ? Constraint.Side.MIN : Constraint.Side.MAX));
    }
}
