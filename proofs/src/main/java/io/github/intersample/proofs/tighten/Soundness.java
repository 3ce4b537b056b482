package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.linear.LinearProgram.Optimum;
import io.github.intersample.proofs.tighten.former.Cell;
import io.github.intersample.proofs.tighten.former.Parameter;
import io.github.intersample.proofs.tighten.former.Sensitivities;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Proves that, within the box, the rows keep one goal at every time and for every plant. Where they do not, it adds a
 * row, which undoes nothing that was proved before.
 */
final class Soundness {
    private static final int LEVELS_PAST_NARROW = 30;
    private static final int[] LIKELIEST_FIRST = {1, 0, 2};
    private static final double LEAST_ROOM = 0.03;

    /** The instant and the sample at which a control row is too high. */
    private record Doubt(Rational time, Optimum<?> sample) {}

    private final Task task;
    private final Goal goal;
    private final Margin margin;
    private final Rows rows;

    Soundness(Task task, Goal goal, Margin margin, Rows rows) {
        this.task = task;
        this.goal = goal;
        this.margin = margin;
        this.rows = rows;
    }

    /** Returns if the goal is proved, and halts otherwise. */
    void prove() {
        prove(goal.parameters, Rational.ZERO);
    }

    /** Proves the goal for a box of parameters, from a time to the end of the hold. */
    private void prove(List<Parameter> box, Rational from) {
        Cell<?> hold = box.isEmpty() ? goal.curves().get(0).envelope : Sensitivities.envelope(goal.quantity, box);
        var waiting = new ArrayDeque<Cell<?>>(List.of(hold));
        while (!waiting.isEmpty()) {
            Cell<?> cell = waiting.pop();
            if (cell.to().compareTo(from) <= 0) {
                continue;
            }
            if (cell.isLost() || cell.level() > cell.flow().narrowLevel() + LEVELS_PAST_NARROW) {
                throw Halt.undecided("the rows of " + goal.name() + " could not be proved sound;"
                        + " try a larger gap or a narrower operating range");
            }
            List<Family> controls = controls(cell);
            if (!controls.isEmpty()) {
                Optional<Doubt> doubt = doubt(cell, controls);
                if (doubt.isEmpty()) {
                    continue;
                }
                task.budget.enclose(hold);
                Family family = Family.at(hold.at(doubt.get().time), task);
                if (mend(box, doubt.get(), family)) {
                    waiting.push(cell);
                    continue;
                }
                if (!box.isEmpty() && isTooWide(doubt.get(), family)) {
                    split(box, family).forEach(half -> prove(half, cell.from().max(from)));
                    return;
                }
            }
            List<? extends Cell<?>> halves = cell.halves();
            waiting.push(halves.get(1));
            waiting.push(halves.get(0));
        }
    }

    /** Returns none if only the cell's parts have an enclosure. */
    private <I extends Enclosure<I>> List<Family> controls(Cell<I> cell) {
        task.budget.enclose(cell);
        return cell.piece()
                .map(piece -> Family.controls(cell.flow().bernstein().controls(piece.coefficients()), task))
                .orElse(List.of());
    }

    /** Returns nothing if the cell is proved. */
    private Optional<Doubt> doubt(Cell<?> cell, List<Family> controls) {
        for (int k : LIKELIEST_FIRST) {
            Optional<Optimum<?>> sample = controls.get(k).above(margin.ceiling, rows.polyhedron);
            if (sample.isPresent()) {
                return Optional.of(new Doubt(cell.time(Rational.of(k).scaleB(-1)), sample.get()));
            }
        }
        return Optional.empty();
    }

    /** Adds the row of the likely worst plant, if with it the sample really comes too near the bound. */
    private boolean mend(List<Parameter> box, Doubt doubt, Family family) {
        if (!(margin.excess(family.likely(doubt.sample)) > margin.tolerated)) {
            return false;
        }
        var corner = new ArrayList<Rational>();
        for (int k = 0; k < box.size(); k++) {
            double slope = k < family.slopes() ? family.slope(k, doubt.sample) : 0;
            corner.add(
                    slope == 0
                            ? box.get(k).centre()
                            : slope < 0 ? box.get(k).min() : box.get(k).max());
        }
        Curve curve = goal.curve(corner, task);
        if (!(margin.excess(doubt.sample.value(curve.at(doubt.time.toDoubleDown()))) > margin.tolerated)) {
            return false;
        }
        goal.adopt(corner, task);
        return rows.add(margin.row(curve.enclose(doubt.time), task.columns, task.radii));
    }

    /** Tells whether the parameters alone leave too little room at one instant, so that shorter cells cannot help. */
    private boolean isTooWide(Doubt doubt, Family family) {
        return !(margin.excess(family.provable(doubt.sample)) < margin.excess(margin.ceiling) - LEAST_ROOM);
    }

    /** Halves the parameter that moves the row most. Without a slope for each, they take turns. */
    private List<List<Parameter>> split(List<Parameter> box, Family family) {
        task.budget.split();
        // The row is linear in an entry of B, so halving one gains less.
        ToDoubleFunction<Integer> weight = family.slopes() == box.size()
                ? k -> family.swing(k).sup() / (box.get(k).col() < task.plant.states() ? 1 : 3)
                : k -> box.get(k).radius().div(goal.parameters.get(k).radius()).toDoubleDown();
        int chosen = IntStream.range(0, box.size())
                .boxed()
                .max(Comparator.comparingDouble(weight))
                .orElseThrow();
        return box.get(chosen).halves().stream()
                .map(half -> IntStream.range(0, box.size())
                        .mapToObj(k -> k == chosen ? half : box.get(k))
                        .toList())
                .toList();
    }
}
