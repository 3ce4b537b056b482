package io.github.intersample.proofs.exact;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The span of some exact rows, as a basis in reduced row echelon form. Not thread-safe. */
public final class Echelon {
    /** Exact elimination on this many unknowns takes up to about a second. */
    public static final int LARGEST = 40;

    private final int width;

    /** From each pivot to its row, which is 1 there and 0 at all other pivots. */
    private final NavigableMap<Integer, Rational[]> rows = new TreeMap<>();

    public Echelon(int width) {
        this.width = width;
    }

    /** Adds each row of a matrix, and tells whether the span grew. */
    public boolean add(RationalMatrix matrix) {
        int rank = rows.size();
        for (int i = 0; i < matrix.rows(); i++) {
            var row = new Rational[width];
            Arrays.fill(row, Rational.ZERO);
            matrix.nonZeros(i).forEach(e -> row[e.col()] = e.value());
            rows.forEach((pivot, basis) -> subtract(row, row[pivot], basis));
            IntStream.range(0, width)
                    .filter(j -> row[j].signum() != 0)
                    .findFirst()
                    .ifPresent(pivot -> {
                        Rational leading = row[pivot];
                        Arrays.setAll(row, j -> row[j].div(leading));
                        rows.values().forEach(basis -> subtract(basis, basis[pivot], row));
                        rows.put(pivot, row);
                    });
        }
        return rows.size() > rank;
    }

    private static void subtract(Rational[] row, Rational factor, Rational[] other) {
        for (int j = 0; j < row.length && factor.signum() != 0; j++) {
            row[j] = row[j].sub(factor.mul(other[j]));
        }
    }

    /** Returns the pivots in order. The entries of a row of the span in these columns are its coordinates. */
    public int[] pivots() {
        return rows.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    public RationalMatrix basis() {
        return rows.isEmpty()
                ? RationalMatrix.zero(0, width)
                : RationalMatrix.of(rows.values().stream().map(List::of).toList());
    }

    /** Returns a basis of the columns that every row takes to zero, one in each row. */
    public RationalMatrix nullSpace() {
        int[] free = IntStream.range(0, width).filter(j -> !rows.containsKey(j)).toArray();
        var entries = new ArrayList<Entry>();
        for (int k = 0; k < free.length; k++) {
            entries.add(new Entry(k, free[k], Rational.ONE));
            for (Map.Entry<Integer, Rational[]> row : rows.entrySet()) {
                entries.add(new Entry(k, row.getKey(), row.getValue()[free[k]].neg()));
            }
        }
        return RationalMatrix.sparse(free.length, width, entries);
    }

    /**
     * Returns a z with {@code M z = 0} on the given components, which lead to no others, and that agrees with a start
     * wherever the row of M is zero and outside those components.
     */
    public static Optional<List<Rational>> equilibrium(RationalMatrix matrix, int[] components, List<Rational> start) {
        int[] moving = Arrays.stream(components)
                .filter(i -> !matrix.nonZeros(i).isEmpty())
                .toArray();
        if (moving.length > LARGEST) {
            return Optional.empty();
        }
        var equations = new Echelon(moving.length + 1);
        for (int i : moving) {
            var row = new ArrayList<>(Collections.nCopies(moving.length + 1, Rational.ZERO));
            for (Entry e : matrix.nonZeros(i)) {
                int j = Arrays.binarySearch(moving, e.col());
                if (j >= 0) {
                    row.set(j, e.value());
                } else {
                    row.set(moving.length, row.get(moving.length).sub(e.value().mul(start.get(e.col()))));
                }
            }
            equations.add(RationalMatrix.of(List.of(row)));
        }
        if (equations.rows.containsKey(moving.length)) {
            return Optional.empty();
        }
        var rest = new ArrayList<>(start);
        for (int k = 0; k < moving.length; k++) {
            Rational[] row = equations.rows.get(k);
            rest.set(moving[k], row == null ? Rational.ZERO : row[moving.length]);
        }
        return Optional.of(rest);
    }
}
