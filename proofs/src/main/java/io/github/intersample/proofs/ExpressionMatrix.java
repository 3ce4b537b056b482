package io.github.intersample.proofs;

import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A matrix whose entries may depend on parameters. An entry is a number, an interval such as {@code [0.9, 1.1]}, which is
 * a parameter without a name, or an expression of numbers, parameters, {@code + - * /}, {@code ^} with a whole exponent,
 * and round brackets. A {@link Model} reads the texts, and names any entry that it cannot.
 *
 * @param numbers the entries that are numbers, with zeros in place of the others
 * @param expressions the other entries
 */
public record ExpressionMatrix(RationalMatrix numbers, List<Text> expressions) {
    /**
     * An entry that is given as text.
     *
     * @param row its row, from 0
     * @param col its column, from 0
     * @param text an expression or an interval
     */
    public record Text(int row, int col, String text) {}

    /**
     * Makes a matrix from a copy of the list.
     *
     * @throws IllegalArgumentException if an entry lies outside the matrix or is given twice
     */
    public ExpressionMatrix {
        expressions = List.copyOf(expressions);
        var places = new HashSet<List<Integer>>();
        for (Text at : expressions) {
            String place = "entry (" + (at.row + 1) + ", " + (at.col + 1) + ")";
            if (at.row < 0 || at.row >= numbers.rows() || at.col < 0 || at.col >= numbers.cols()) {
                throw new IllegalArgumentException(
                        place + " lies outside the " + numbers.rows() + " by " + numbers.cols() + " matrix");
            }
            if (!places.add(List.of(at.row, at.col))
                    || numbers.get(at.row, at.col).signum() != 0) {
                throw new IllegalArgumentException(place + " is given twice");
            }
        }
    }

    /** Returns the matrix of exactly these numbers. */
    public static ExpressionMatrix of(RationalMatrix numbers) {
        return new ExpressionMatrix(numbers, List.of());
    }

    /**
     * Makes a matrix from one text for each row, with commas between the entries: {@code parse("0, 1", "-k/m, -c/m")}.
     *
     * @throws IllegalArgumentException if the rows differ in length
     */
    public static ExpressionMatrix parse(String... rows) {
        var expressions = new ArrayList<Text>();
        int cols = 0;
        for (int i = 0; i < rows.length; i++) {
            String[] entries = rows[i].split(",(?![^\\[]*])", -1);
            if (i > 0 && entries.length != cols) {
                throw new IllegalArgumentException(
                        "row " + (i + 1) + " has " + entries.length + " entries, but row 1 has " + cols);
            }
            cols = entries.length;
            for (int j = 0; j < cols; j++) {
                expressions.add(new Text(i, j, entries[j].strip()));
            }
        }
        return new ExpressionMatrix(RationalMatrix.zero(rows.length, cols), expressions);
    }

    /** Returns the matrix whose entries lie between two limits. */
    static ExpressionMatrix between(RationalMatrix min, RationalMatrix max) {
        if (min.equals(max)) {
            return of(min);
        }
        var numbers = new ArrayList<Entry>();
        var intervals = new ArrayList<Text>();
        for (int i = 0; i < min.rows(); i++) {
            var columns = new TreeSet<Integer>();
            Stream.concat(min.nonZeros(i).stream(), max.nonZeros(i).stream()).forEach(e -> columns.add(e.col()));
            for (int j : columns) {
                if (min.get(i, j).equals(max.get(i, j))) {
                    numbers.add(new Entry(i, j, min.get(i, j)));
                } else {
                    intervals.add(new Text(i, j, "[" + min.get(i, j) + ", " + max.get(i, j) + "]"));
                }
            }
        }
        return new ExpressionMatrix(RationalMatrix.sparse(min.rows(), min.cols(), numbers), intervals);
    }

    /** Returns the number of rows. */
    public int rows() {
        return numbers.rows();
    }

    /** Returns the number of columns. */
    public int cols() {
        return numbers.cols();
    }
}
