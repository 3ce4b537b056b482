package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How many states, inputs, outputs and rows of H a problem has, from the sizes of its matrices alone. */
record Dimensions(Count states, Count inputs, Count outputs, Count rowsOfH) {
    /** A count, and the words that tell a user where it comes from. */
    record Count(int value, String reason) {}

    static Dimensions of(Path file, Map<Key, Field> fields) {
        fields.forEach((key, field) -> {
            if (key.isMatrix()) {
                Matrices.refusePrinted(field);
            }
        });
        Field a = fields.get(Key.A);
        if (a == null) {
            throw new BadInput(file + ": the matrix A is missing; give it, or a \"model\" that holds it");
        }
        if (a.shape().isEmpty() || a.shape().rows() != a.shape().cols()) {
            throw a.fault("must be a square matrix, but is " + a.shape());
        }
        int n = (int) a.shape().rows();
        var states = new Count(n, "the plant has " + counted(n, "state"));
        int m = otherSide(fields.get(Key.B), states, true);
        Field b = fields.get(Key.B);
        if (b != null && a.shape().stored() + b.shape().stored() > Limits.ENTRIES) {
            throw new BadInput(file + ": A and B together are " + Limits.PAST_ENTRIES);
        }
        int p = otherSide(fields.get(Key.C), states, false);
        int rowsOfH = otherSide(fields.get(Key.H), states, false);
        return new Dimensions(
                states,
                new Count(m, m == 0 ? "there is no B, and so no input" : "the plant has " + counted(m, "input")),
                new Count(p, p == 0 ? "there is no C, and so no output" : "C has " + counted(p, "row")),
                new Count(rowsOfH, rowsOfH == 0 ? "there is no H" : "H has " + counted(rowsOfH, "row")));
    }

    /** Measures a matrix that has a row, or else a column, for each state. */
    static int otherSide(@Nullable Field matrix, Count states, boolean rowPerState) {
        if (matrix == null || matrix.shape().isEmpty()) {
            return 0;
        }
        Shape shape = matrix.shape();
        if (shape.flat() && states.value == 1) {
            return (int) shape.rows();
        }
        boolean alongRows = rowPerState || shape.flat();
        if ((alongRows ? shape.rows() : shape.cols()) != states.value) {
            throw matrix.fault("is " + shape + ", but needs a " + (rowPerState ? "row" : "column")
                    + " for each state, and " + states.reason);
        }
        return (int) (alongRows ? shape.cols() : shape.rows());
    }

    static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
