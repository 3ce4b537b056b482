package io.github.intersample.cli.report;

import io.github.intersample.cli.output.Result;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Plant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A quantity that can be plotted.
 *
 * @param index which one of its kind, from 0
 */
record Signal(Constraint.Signal kind, int index) {
    static Signal of(Constraint constraint) {
        return new Signal(constraint.signal(), constraint.index());
    }

    /** Lists the constrained signals, and then the other outputs, inputs and states. */
    static List<Signal> all(ProblemFile file, List<Constraint> constraints) {
        var all = new LinkedHashSet<Signal>();
        constraints.forEach(constraint -> all.add(of(constraint)));
        addAll(all, Constraint.Signal.OUTPUT, file.outputs().size());
        addAll(all, Constraint.Signal.INPUT, file.inputs().size());
        addAll(all, Constraint.Signal.STATE, file.states().size());
        return List.copyOf(all);
    }

    private static void addAll(Set<Signal> all, Constraint.Signal kind, int count) {
        for (int index = 0; index < count; index++) {
            all.add(new Signal(kind, index));
        }
    }

    String name(Result result) {
        return result.signal(kind, index);
    }

    /** Returns the row whose product with a sample is this signal. */
    double[] row(ProblemFile file) {
        Plant plant = file.problem().plant();
        Constraints constraints = file.problem().constraints();
        double[] row = new double[plant.states() + plant.inputs()];
        switch (kind) {
            case STATE -> row[index] = 1;
            case INPUT -> row[plant.states() + index] = 1;
            case OUTPUT -> {
                fill(row, 0, constraints.outputs().orElseThrow().c().nonZeros(index));
                fill(
                        row,
                        plant.states(),
                        constraints.outputs().orElseThrow().d().nonZeros(index));
            }
            case POLYTOPE ->
                fill(row, 0, constraints.polytope().orElseThrow().h().nonZeros(index));
        }
        return row;
    }

    private static void fill(double[] row, int offset, List<Entry> entries) {
        entries.forEach(entry -> row[offset + entry.col()] = entry.value().toDoubleDown());
    }
}
