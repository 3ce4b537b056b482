package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of a result in the making, and the polyhedron that they form. */
final class Rows {
    /** A row is dropped only with this much room, as a share of its swing, so that a certificate finds the same. */
    private static final double CLEARANCE = 1e-9;

    final Polyhedron polyhedron;

    private final Task task;
    private final List<Inequality> range;
    private final Map<Inequality, Face> fixed = new LinkedHashMap<>();
    private final Map<Inequality, Face> chosen = new LinkedHashMap<>();

    /** Starts with the operating range. */
    Rows(Task task) {
        this.task = task;
        range = task.range.stream()
                .map(end -> end.withLimit(Decimals.of(end.limit(), RoundingMode.CEILING)))
                .toList();
        for (Inequality end : range) {
            Face face = end.face(task.columns);
            if (task.columns.cover(end.row())) {
                fixed.put(end, face);
            }
        }
        polyhedron = new Polyhedron(fixed.values(), task.radii, Polyhedron.REACH, task.budget);
    }

    /** Adds a row, and tells whether it is new. */
    boolean add(Inequality row) {
        task.budget.spend(chosen.size() / 20);
        if (Stream.concat(range.stream(), chosen.keySet().stream()).anyMatch(row::isSameAs)) {
            return false;
        }
        Face face = row.face(task.columns);
        chosen.put(row, face);
        polyhedron.add(face);
        Budget.allowRows(range.size() + chosen.size());
        return true;
    }

    List<Face> faces() {
        return Stream.concat(fixed.values().stream(), chosen.values().stream()).toList();
    }

    /** Drops each row that the others are proved to imply, which changes nothing within the box. */
    void prune() {
        for (Map.Entry<Inequality, Face> entry : new LinkedHashMap<>(chosen).entrySet()) {
            Face face = entry.getValue();
            polyhedron.remove(face);
            Interval room = Face.swing(face.row, task.radii).mul(Interval.point(CLEARANCE));
            if (polyhedron.bound(face.row).within(task.radii).add(room).sup() <= face.limit.inf()) {
                chosen.remove(entry.getKey());
            } else {
                polyhedron.add(face);
            }
        }
    }

    /** Lists the rows by goal, and then the operating range. */
    Tightening.Tightened result(Rational gap, Map<String, Rational> margins) {
        Map<String, List<Inequality>> byGoal =
                chosen.keySet().stream().collect(Collectors.groupingBy(Inequality::origin));
        List<Inequality> all = Stream.concat(
                        task.goals.stream().flatMap(goal -> byGoal.getOrDefault(goal.name(), List.of()).stream()),
                        range.stream())
                .toList();
        int states = task.plant.states();
        return new Tightening.Tightened(
                block(all, 0, states),
                block(all, states, task.plant.inputs()),
                all.stream().map(Inequality::limit).toList(),
                all.stream().map(Inequality::origin).toList(),
                gap,
                margins);
    }

    private static RationalMatrix block(List<Inequality> rows, int first, int count) {
        var entries = new ArrayList<Entry>();
        for (int i = 0; i < rows.size(); i++) {
            for (Entry entry : rows.get(i).row().nonZeros(0)) {
                if (entry.col() >= first && entry.col() < first + count) {
                    entries.add(new Entry(i, entry.col() - first, entry.value()));
                }
            }
        }
        return RationalMatrix.sparse(rows.size(), count, entries);
    }
}
