package io.github.intersample.proofs.tighten.former;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Plant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;

/** An uncertain entry of {@code [A, B]}, or a part of its range. */
public record Parameter(int row, int col, Rational min, Rational max) {
    /** Lists the uncertain entries that can move a quantity. */
    public static List<Parameter> of(Quantity quantity) {
        Plant plant = quantity.dynamics().plant();
        var parameters = new ArrayList<Parameter>();
        for (int i : quantity.components()) {
            if (i < plant.states()) {
                collect(parameters, plant.aMin(), plant.aMax(), i, 0);
                collect(parameters, plant.bMin(), plant.bMax(), i, plant.states());
            }
        }
        return parameters;
    }

    private static void collect(List<Parameter> all, RationalMatrix min, RationalMatrix max, int row, int offset) {
        Stream.concat(min.nonZeros(row).stream(), max.nonZeros(row).stream())
                .mapToInt(Entry::col)
                .distinct()
                .sorted()
                .filter(j -> !min.get(row, j).equals(max.get(row, j)))
                .forEach(j -> all.add(new Parameter(row, offset + j, min.get(row, j), max.get(row, j))));
    }

    /** Returns the member of a plant that has these values, and its lower limits elsewhere. */
    public static Plant member(Plant plant, List<Parameter> parameters, List<Rational> values) {
        return Plant.of(
                replace(plant.aMin(), 0, parameters, values),
                replace(plant.bMin(), plant.states(), parameters, values));
    }

    private static RationalMatrix replace(
            RationalMatrix m, int offset, List<Parameter> parameters, List<Rational> values) {
        var entries = new HashMap<List<Integer>, Entry>();
        m.nonZeros().forEach(e -> entries.put(List.of(e.row(), e.col()), e));
        for (int k = 0; k < parameters.size(); k++) {
            int row = parameters.get(k).row;
            int col = parameters.get(k).col - offset;
            if (col >= 0 && col < m.cols()) {
                entries.put(List.of(row, col), new Entry(row, col, values.get(k)));
            }
        }
        return RationalMatrix.sparse(m.rows(), m.cols(), List.copyOf(entries.values()));
    }

    public Rational centre() {
        return min.add(max).scaleB(-1);
    }

    public Rational radius() {
        return max.sub(min).scaleB(-1);
    }

    public List<Parameter> halves() {
        return List.of(new Parameter(row, col, min, centre()), new Parameter(row, col, centre(), max));
    }
}
