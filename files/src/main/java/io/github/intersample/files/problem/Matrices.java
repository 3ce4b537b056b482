package io.github.intersample.files.problem;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.ExpressionMatrix;
import io.github.intersample.proofs.Range;
import java.util.ArrayList;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a field as a matrix whose size is known to fit. A field that is not given is a matrix of zeros. */
final class Matrices {

    private static final Pattern PRINTED =
            Pattern.compile("\\[\\s*+\\[|;|(?:array|matrix)\\(|^\\s*+\\[\\s*+[^,\\s]++\\s++[^,]*+$");

    private Matrices() {}

    static RationalMatrix exact(@Nullable Field field, int rows, int cols) {
        return read(field, rows, cols, false).numbers();
    }

    /** Reads a matrix whose entries may be intervals and expressions, which are left as text. */
    static ExpressionMatrix uncertain(@Nullable Field field, int rows, int cols) {
        return read(field, rows, cols, true);
    }

    /** Reads a matrix in the size that the file gives it, where a plain list is a row if one row is expected. */
    static RationalMatrix asGiven(Field field, int expectedRows) {
        Shape shape = field.shape();
        if (shape.isEmpty()) {
            return RationalMatrix.zero(0, 0);
        }
        boolean turned = shape.flat() && expectedRows == 1;
        return exact(field, turned ? 1 : (int) shape.rows(), (int) (turned ? shape.rows() : shape.cols()));
    }

    /** As in MATLAB's ss(A, B, C, 0), a lone zero stands for a matrix of zeros. */
    static boolean isLoneZero(Field field) {
        if (!field.shape().isScalar()) {
            return false;
        }
        ExpressionMatrix value = uncertain(field, 1, 1);
        return value.expressions().isEmpty() && value.numbers().nonZeros().isEmpty();
    }

    private static ExpressionMatrix read(@Nullable Field field, int rows, int cols, boolean uncertain) {
        if (field == null || field.shape().isEmpty()) {
            return ExpressionMatrix.of(RationalMatrix.zero(rows, cols));
        }
        boolean turned = field.shape().flat() && rows == 1;
        var numbers = new ArrayList<Entry>();
        var texts = new ArrayList<ExpressionMatrix.Text>();
        field.cells().forEach((row, col, cell) -> {
            int i = turned ? col : row;
            int j = turned ? row : col;
            if (uncertain && cell instanceof RawEntry.Text text && !isNumber(text)) {
                if (text.isInterval()) {
                    interval(field, row, col, text);
                }
                texts.add(new ExpressionMatrix.Text(i, j, text.text()));
                // A zero in its place shows a position that is given twice.
                numbers.add(new Entry(i, j, Rational.ZERO));
            } else {
                numbers.add(new Entry(i, j, field.finite(row, col, cell)));
            }
        });
        try {
            return new ExpressionMatrix(RationalMatrix.sparse(rows, cols, numbers), texts);
        } catch (IllegalArgumentException e) {
            throw field.fault("is ambiguous: " + e.getMessage());
        }
    }

    static boolean isNumber(RawEntry.Text text) {
        try {
            RawEntry.parse(text.text());
            return true;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    static Range interval(Field field, int row, int col, RawEntry.Text cell) {
        String text = cell.text().strip();
        String[] ends = text.substring(1, Math.max(1, text.length() - 1)).split(",", -1);
        if (!text.endsWith("]") || ends.length != 2) {
            throw field.fault(row, col, "is " + cell + ", but an interval is written like \"[-4.4, -3.6]\"");
        }
        Rational min = field.finite(row, col, new RawEntry.Text(ends[0]));
        Rational max = field.finite(row, col, new RawEntry.Text(ends[1]));
        if (min.compareTo(max) > 0) {
            throw field.fault(row, col, "is " + cell + ", whose lower end is above its upper one");
        }
        return Range.of(min, max);
    }

    /** Refuses a matrix that was pasted as one text, before its size of 1 by 1 puts the blame on another key. */
    static void refusePrinted(Field field) {
        if (field.shape().flat() && field.shape().rows() <= Limits.CONSTRAINTS) {
            field.cells().forEach((row, col, cell) -> {
                if (cell instanceof RawEntry.Text text
                        && PRINTED.matcher(text.text()).find()) {
                    throw field.fault(
                            "is the text " + text + ", a matrix as a program prints it, which drops digits too;"
                                    + " write it as a list of rows, as NumPy's tolist() or MATLAB's jsonencode gives it");
                }
            });
        }
    }
}
