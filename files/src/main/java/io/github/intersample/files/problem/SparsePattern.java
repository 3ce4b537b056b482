package io.github.intersample.files.problem;

import static io.github.intersample.files.problem.Mat5Stream.require;

import java.io.IOException;

/** The positions in a sparse matrix as MATLAB stores it: a row for each entry, and where each column starts. */
final class SparsePattern {
    /** Gives the entries' values, which are asked for in order. */
    interface Values {
        RawEntry get(int index) throws IOException;
    }

    private final int[] rowOf;
    private final int[] starts;

    SparsePattern(int rows, int cols, int[] rowOf, int[] starts) throws IOException {
        require(starts.length == cols + 1 && starts[0] == 0 && starts[cols] <= rowOf.length, "column starts");
        for (int col = 0; col < cols; col++) {
            require(starts[col] <= starts[col + 1], "order of the columns");
        }
        for (int k = 0; k < starts[cols]; k++) {
            require(rowOf[k] >= 0 && rowOf[k] < rows, "row index");
        }
        this.rowOf = rowOf;
        this.starts = starts;
    }

    int count() {
        return starts[starts.length - 1];
    }

    void visit(Values values, Field.Visitor visitor) throws IOException {
        for (int col = 0; col + 1 < starts.length; col++) {
            for (int k = starts[col]; k < starts[col + 1]; k++) {
                visitor.accept(rowOf[k], col, values.get(k));
            }
        }
    }
}
