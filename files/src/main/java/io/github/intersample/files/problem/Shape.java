package io.github.intersample.files.problem;

/**
 * The size of a value. A flat one is a plain list or a lone number, held as a column: MATLAB and NumPy write rows and
 * columns alike, so only its key tells which it is.
 *
 * @param stored how many entries the file holds, which for a sparse matrix is not all
 */
record Shape(long rows, long cols, boolean flat, long stored) {
    static final Shape SCALAR = list(1);

    static Shape list(long length) {
        return new Shape(length, 1, true, length);
    }

    static Shape table(long rows, long cols) {
        return new Shape(rows, cols, false, (long) ((double) rows * cols));
    }

    Shape sparse(long entries) {
        return new Shape(rows, cols, flat, entries);
    }

    boolean isSquare(long side) {
        return rows == side && cols == side;
    }

    boolean isEmpty() {
        return rows == 0 || cols == 0;
    }

    boolean isScalar() {
        return rows == 1 && cols == 1;
    }

    boolean isVector() {
        return rows == 1 || cols == 1 || isEmpty();
    }

    @Override
    public String toString() {
        if (isEmpty()) {
            return "empty";
        }
        if (isScalar()) {
            return "a single value";
        }
        return flat ? "a list of " + rows + " entries" : rows + " by " + cols;
    }
}
