package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Plant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The components of {@code (x, u)} that can move a constrained quantity. Every response is zero in the others. */
final class Columns {
    private final int states;
    private final int all;
    private final int[] kept;

    /** Halts if one of them is plainly unbounded: no constraint reads it, and the range lacks an end. */
    Columns(Plant plant, List<Goal> goals, List<Inequality> range, Budget budget) {
        states = plant.states();
        all = states + plant.inputs();
        var read = new BitSet();
        var linked = new BitSet();
        for (Goal goal : goals) {
            goal.inequality.row().nonZeros().forEach(entry -> read.set(entry.col()));
            Arrays.stream(goal.quantity.components()).forEach(linked::set);
        }
        var below = new BitSet();
        var above = new BitSet();
        for (Inequality end : range) {
            end.row().nonZeros().forEach(entry -> (entry.value().signum() < 0 ? below : above).set(entry.col()));
        }
        for (int j : linked.stream().toArray()) {
            if (!read.get(j) && !(below.get(j) && above.get(j))) {
                if (goals.stream().anyMatch(goal -> goal.isMovedBy(j, budget))) {
                    throw unbounded(j, below.get(j) ? 1 : -1);
                }
                linked.clear(j);
            }
        }
        kept = linked.stream().toArray();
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

    /** Returns how many rows of the plant's size stand side by side in these. */
    int blocks(IntervalMatrix<?> rows) {
        return rows.cols() / all;
    }

    /** Encloses one block of one row in binary64. */
    Interval[] pick(IntervalMatrix<?> rows, int row, int block) {
        Interval[] picked = new Interval[kept.length];
        Arrays.setAll(picked, j -> {
            Enclosure<?> entry = rows.get(row, block * all + kept[j]);
            return entry.isCommonInterval() ? Interval.of(entry.inf(), entry.sup()) : Interval.ENTIRE;
        });
        return picked;
    }

    /** Encloses one block of each row in binary64. */
    List<Interval[]> rows(IntervalMatrix<?> rows, int block) {
        return IntStream.range(0, rows.rows())
                .mapToObj(i -> pick(rows, i, block))
                .toList();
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

    /** Names a component of {@code (x, u)} that lacks the end of this sign. */
    Halt unbounded(int component, int sign) {
        boolean state = component < states;
        return new Halt(new Tightening.Unbounded(
                state ? Constraint.Signal.STATE : Constraint.Signal.INPUT,
                state ? component : component - states,
                sign < 0 ? Constraint.Side.MIN : Constraint.Side.MAX));
    }
}
