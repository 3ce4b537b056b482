package io.github.intersample.interval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable matrix of exact numbers that stores only what is not zero. Indices start at 0. */
public final class RationalMatrix {
    /**
     * One entry of a matrix.
     *
     * @param row the row, from 0
     * @param col the column, from 0
     * @param value the exact value
     */
    public record Entry(int row, int col, Rational value) {}

    private final int cols;
    private final List<List<Entry>> rows;

    private RationalMatrix(int cols, List<List<Entry>> rows) {
        this.cols = cols;
        this.rows = rows;
    }

    /**
     * Returns the matrix with these entries, in any order, and zeros elsewhere.
     *
     * @throws IllegalArgumentException if an entry lies outside the matrix or a position is given twice
     */
    public static RationalMatrix sparse(int rows, int cols, List<Entry> entries) {
        if (rows < 0 || cols < 0) {
            throw new IllegalArgumentException("a matrix cannot be " + rows + " by " + cols);
        }
        var all = new ArrayList<List<Entry>>(Collections.nCopies(rows, List.of()));
        for (Entry entry : entries) {
            if (entry.row < 0 || entry.row >= rows || entry.col < 0 || entry.col >= cols) {
                throw new IllegalArgumentException(
                        position(entry.row, entry.col) + " lies outside the " + rows + " by " + cols + " matrix");
            }
            if (all.get(entry.row).isEmpty()) {
                all.set(entry.row, new ArrayList<>(4));
            }
            all.get(entry.row).add(entry);
        }
        for (int i = 0; i < rows; i++) {
            if (!all.get(i).isEmpty()) {
                all.set(i, ordered(all.get(i)));
            }
        }
        return new RationalMatrix(cols, all);
    }

    private static List<Entry> ordered(List<Entry> row) {
        row.sort((x, y) -> Integer.compare(x.col, y.col));
        for (int k = 1; k < row.size(); k++) {
            if (row.get(k).col == row.get(k - 1).col) {
                throw new IllegalArgumentException(position(row.get(k).row, row.get(k).col) + " is given twice");
            }
        }
        row.removeIf(entry -> entry.value.signum() == 0);
        return List.copyOf(row);
    }

    /** Returns the matrix of zeros. */
    public static RationalMatrix zero(int rows, int cols) {
        return sparse(rows, cols, List.of());
    }

    /**
     * Returns the matrix with these rows.
     *
     * @throws IllegalArgumentException if the rows differ in length
     */
    public static RationalMatrix of(List<List<Rational>> rows) {
        int cols = rows.isEmpty() ? 0 : rows.get(0).size();
        var entries = new ArrayList<Entry>();
        for (int i = 0; i < rows.size(); i++) {
            List<Rational> row = rows.get(i);
            if (row.size() != cols) {
                throw new IllegalArgumentException(
                        "row " + (i + 1) + " has " + row.size() + " entries, but row 1 has " + cols);
            }
            for (int j = 0; j < cols; j++) {
                if (row.get(j).signum() != 0) {
                    entries.add(new Entry(i, j, row.get(j)));
                }
            }
        }
        return sparse(rows.size(), cols, entries);
    }

    /**
     * Returns the matrix of exactly these doubles.
     *
     * @throws IllegalArgumentException if the rows differ in length, or naming an entry that is not finite
     */
    public static RationalMatrix of(double[][] rows) {
        var exact = new ArrayList<List<Rational>>();
        for (int i = 0; i < rows.length; i++) {
            var row = new ArrayList<Rational>();
            for (int j = 0; j < rows[i].length; j++) {
                if (!Double.isFinite(rows[i][j])) {
                    throw new IllegalArgumentException(position(i, j) + " is " + rows[i][j]);
                }
                row.add(rows[i][j] == 0 ? Rational.ZERO : Rational.of(rows[i][j]));
            }
            exact.add(row);
        }
        return of(exact);
    }

    /**
     * Reads rows of numbers parted by spaces or commas, each as {@link Rational#parse} does: {@code parse("0 1", "-0.1
     * 1/3")}.
     */
    public static RationalMatrix parse(String... rows) {
        var exact = new ArrayList<List<Rational>>();
        for (String row : rows) {
            exact.add(List.of(row.strip().split("[,\\s]+", -1)).stream()
                    .map(Rational::parse)
                    .toList());
        }
        return of(exact);
    }

    static String position(int row, int col) {
        return "entry (" + (row + 1) + ", " + (col + 1) + ")";
    }

    /** Returns the number of rows. */
    public int rows() {
        return rows.size();
    }

    /** Returns the number of columns. */
    public int cols() {
        return cols;
    }

    /** Returns one entry. */
    public Rational get(int row, int col) {
        Objects.checkIndex(col, cols);
        List<Entry> entries = rows.get(row);
        int at = Collections.binarySearch(
                entries, new Entry(row, col, Rational.ZERO), (x, y) -> Integer.compare(x.col, y.col));
        return at < 0 ? Rational.ZERO : entries.get(at).value;
    }

    /** Returns the entries of one row that are not zero, from left to right. */
    public List<Entry> nonZeros(int row) {
        return rows.get(row);
    }

    /** Returns the entries that are not zero, row by row. */
    public List<Entry> nonZeros() {
        var all = new ArrayList<Entry>();
        rows.forEach(all::addAll);
        return Collections.unmodifiableList(all);
    }

    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify.
    public boolean equals(@Nullable Object other) {
        return other instanceof RationalMatrix that && cols == that.cols && rows.equals(that.rows);
    }

    @Override
    public int hashCode() {
        return 31 * cols + rows.hashCode();
    }

    @Override
    public String toString() {
        var dense = new ArrayList<List<Rational>>();
        for (int i = 0; i < rows(); i++) {
            var row = new ArrayList<>(Collections.nCopies(cols, Rational.ZERO));
            nonZeros(i).forEach(entry -> row.set(entry.col, entry.value));
            dense.add(row);
        }
        return dense.toString();
    }
}
