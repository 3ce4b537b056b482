package io.github.intersample.files.problem;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a field as a matrix whose size is known to fit. A field that is not given is a matrix of zeros. */
final class Matrices {
    /** The lower and upper limits of a matrix's entries. */
    record Between(RationalMatrix min, RationalMatrix max) {}

    private static final Pattern PRINTED =
            Pattern.compile("\\[\\s*+\\[|;|(?:array|matrix)\\(|^\\s*+\\[\\s*+[^,\\s]++\\s++[^,]*+$");

    private Matrices() {}

    static RationalMatrix exact(@Nullable Field field, int rows, int cols) {
        return read(field, rows, cols, false).min;
    }

    static Between uncertain(@Nullable Field field, int rows, int cols) {
        return read(field, rows, cols, true);
    }

    private static Between read(@Nullable Field field, int rows, int cols, boolean intervals) {
        if (field == null || field.shape().isEmpty()) {
            RationalMatrix zero = RationalMatrix.zero(rows, cols);
            return new Between(zero, zero);
        }
        boolean turned = field.shape().flat() && rows == 1;
        var lower = new ArrayList<Entry>();
        var upper = new ArrayList<Entry>();
        field.cells().forEach((row, col, cell) -> {
            int i = turned ? col : row;
            int j = turned ? row : col;
            if (intervals
                    && cell instanceof Cell.Text text
                    && text.text().strip().startsWith("[")) {
                List<Rational> ends = ends(field, row, col, text);
                lower.add(new Entry(i, j, ends.get(0)));
                upper.add(new Entry(i, j, ends.get(1)));
            } else {
                var entry = new Entry(i, j, field.finite(row, col, cell));
                lower.add(entry);
                upper.add(entry);
            }
        });
        try {
            RationalMatrix min = RationalMatrix.sparse(rows, cols, lower);
            return new Between(min, lower.equals(upper) ? min : RationalMatrix.sparse(rows, cols, upper));
        } catch (IllegalArgumentException e) {
            throw field.fault("is ambiguous: " + e.getMessage());
        }
    }

    private static List<Rational> ends(Field field, int row, int col, Cell.Text cell) {
        String text = cell.text().strip();
        String[] ends = text.substring(1, Math.max(1, text.length() - 1)).split(",", -1);
        if (!text.endsWith("]") || ends.length != 2) {
            throw field.fault(row, col, "is " + cell + ", but an interval is written like \"[-4.4, -3.6]\"");
        }
        Rational min = field.finite(row, col, new Cell.Text(ends[0]));
        Rational max = field.finite(row, col, new Cell.Text(ends[1]));
        if (min.compareTo(max) > 0) {
            throw field.fault(row, col, "is " + cell + ", whose lower end is above its upper one");
        }
        return List.of(min, max);
    }

    /** Refuses a matrix that was pasted as one text, before its size of 1 by 1 puts the blame on another key. */
    static void refusePrinted(Field field) {
        if (field.shape().flat()) {
            field.cells().forEach((row, col, cell) -> {
                if (cell instanceof Cell.Text text
                        && PRINTED.matcher(text.text()).find()) {
                    throw field.fault(
                            "is the text " + text + ", a matrix as a program prints it, which drops digits too;"
                                    + " write it as a list of rows, as NumPy's tolist() or MATLAB's jsonencode gives it");
                }
            });
        }
    }
}
