package io.github.intersample.proofs.floating;

import io.github.intersample.expm.internal.SparseBalancing;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A sparse matrix in compressed rows, with each place stored at most once. Immutable. */
public final class Sparse {
    /** What is done with each stored entry. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int row, int col, double value);
    }

    /** A new value for each stored entry. */
    @FunctionalInterface
    public interface Mapping {
        double apply(int row, int col, double value);
    }

    final int[] start;
    final int[] index;
    final double[] value;
    private final int cols;

    private Sparse(int cols, int[] start, int[] index, double[] value) {
        this.cols = cols;
        this.start = start;
        this.index = index;
        this.value = value;
    }

    /** Collects entries in any order. Those at one place are added, in the order given. */
    public static final class Builder {
        private final int rows;
        private final int cols;
        private int[] row = new int[16];
        private int[] col = new int[16];
        private double[] value = new double[16];
        private int count;

        public Builder(int rows, int cols) {
            this.rows = rows;
            this.cols = cols;
        }

        public void add(int i, int j, double entry) {
            if (count == row.length) {
                row = Arrays.copyOf(row, 2 * count);
                col = Arrays.copyOf(col, 2 * count);
                value = Arrays.copyOf(value, 2 * count);
            }
            row[count] = i;
            col[count] = j;
            value[count++] = entry;
        }

        /** Adds a block, by the place of its first entry. */
        public Builder add(int i, int j, Sparse block) {
            block.forEach((r, c, entry) -> add(i + r, j + c, entry));
            return this;
        }

        public Sparse build() {
            int[] start = new int[rows + 1];
            for (int k = 0; k < count; k++) {
                start[row[k] + 1]++;
            }
            for (int i = 0; i < rows; i++) {
                start[i + 1] += start[i];
            }
            int[] next = start.clone();
            int[] order = new int[count];
            for (int k = 0; k < count; k++) {
                order[next[row[k]]++] = k;
            }
            var merged = new Rows(rows, cols, count);
            for (int i = 0; i < rows; i++) {
                for (int at = start[i]; at < start[i + 1]; at++) {
                    merged.add(col[order[at]], value[order[at]]);
                }
                merged.endRow();
            }
            return merged.matrix();
        }
    }

    /** Fills rows in order, adding up the entries of one column as Gustavson's product does. */
    private static final class Rows {
        private final int[] start;

        /** For each column, one more than the last place that it was given. */
        private final int[] after;

        private int[] index;
        private double[] value;
        private int row;
        private int count;

        Rows(int rows, int cols, int expected) {
            start = new int[rows + 1];
            after = new int[cols];
            index = new int[expected + 1];
            value = new double[expected + 1];
        }

        void add(int col, double entry) {
            if (after[col] > start[row]) {
                value[after[col] - 1] += entry;
                return;
            }
            if (count == index.length) {
                index = Arrays.copyOf(index, 2 * count);
                value = Arrays.copyOf(value, 2 * count);
            }
            index[count] = col;
            value[count++] = entry;
            after[col] = count;
        }

        void endRow() {
            start[++row] = count;
        }

        Sparse matrix() {
            return new Sparse(after.length, start, Arrays.copyOf(index, count), Arrays.copyOf(value, count));
        }
    }

    public static Sparse diagonal(double[] entries) {
        int n = entries.length;
        return new Sparse(
                n, IntStream.rangeClosed(0, n).toArray(), IntStream.range(0, n).toArray(), entries.clone());
    }

    public static Sparse of(double[][] square) {
        var entries = new Builder(square.length, square.length);
        for (int i = 0; i < square.length; i++) {
            for (int j = 0; j < square.length; j++) {
                if (square[i][j] != 0) {
                    entries.add(i, j, square[i][j]);
                }
            }
        }
        return entries.build();
    }

    public int rows() {
        return start.length - 1;
    }

    public int cols() {
        return cols;
    }

    /** Returns the number of stored entries. */
    public int count() {
        return value.length;
    }

    public int count(int row) {
        return start[row + 1] - start[row];
    }

    /** Returns the number of entries in each column, which is that of the terms in the product of a row with it. */
    public int[] columnCounts() {
        int[] counts = new int[cols];
        for (int j : index) {
            counts[j]++;
        }
        return counts;
    }

    public double get(int row, int col) {
        for (int at = start[row]; at < start[row + 1]; at++) {
            if (index[at] == col) {
                return value[at];
            }
        }
        return 0;
    }

    public void forEach(int row, Visitor visitor) {
        for (int at = start[row]; at < start[row + 1]; at++) {
            visitor.visit(row, index[at], value[at]);
        }
    }

    public void forEach(Visitor visitor) {
        for (int i = 0; i < rows(); i++) {
            forEach(i, visitor);
        }
    }

    public Sparse map(Mapping mapping) {
        double[] mapped = new double[value.length];
        for (int i = 0; i < rows(); i++) {
            for (int at = start[i]; at < start[i + 1]; at++) {
                mapped[at] = mapping.apply(i, index[at], value[at]);
            }
        }
        return new Sparse(cols, start, index, mapped);
    }

    public Sparse abs() {
        return new Sparse(cols, start, index, Dense.abs(value));
    }

    public Sparse times(double factor) {
        return map((i, j, entry) -> factor * entry);
    }

    /** Applies {@link Up#of} to each entry. */
    public Sparse up() {
        return map((i, j, entry) -> Up.of(entry));
    }

    public boolean isFinite() {
        return Dense.largest(value) < Double.POSITIVE_INFINITY;
    }

    public Sparse transpose() {
        var turned = new Builder(cols, rows());
        forEach((i, j, entry) -> turned.add(j, i, entry));
        return turned.build();
    }

    /** Returns the given rows and columns, each list in rising order. */
    public Sparse select(int[] rows, int[] columns) {
        var part = new Builder(rows.length, columns.length);
        for (int r = 0; r < rows.length; r++) {
            for (int at = start[rows[r]]; at < start[rows[r] + 1]; at++) {
                int c = Arrays.binarySearch(columns, index[at]);
                if (c >= 0) {
                    part.add(r, c, value[at]);
                }
            }
        }
        return part.build();
    }

    public Sparse add(Sparse other) {
        if (other.count() == 0) {
            return this;
        }
        return new Builder(rows(), cols).add(0, 0, this).add(0, 0, other).build();
    }

    public Sparse mul(Sparse other) {
        var product = new Rows(rows(), other.cols, Math.max(count(), other.count()));
        for (int i = 0; i < rows(); i++) {
            for (int at = start[i]; at < start[i + 1]; at++) {
                for (int k = other.start[index[at]]; k < other.start[index[at] + 1]; k++) {
                    product.add(other.index[k], value[at] * other.value[k]);
                }
            }
            product.endRow();
        }
        return product.matrix();
    }

    /** Returns this times a column. */
    public double[] apply(double[] column) {
        double[] product = new double[rows()];
        apply(column, product);
        return product;
    }

    void apply(double[] column, double[] product) {
        for (int i = 0; i < product.length; i++) {
            double sum = 0;
            for (int at = start[i], end = start[i + 1]; at < end; at++) {
                sum += value[at] * column[index[at]];
            }
            product[i] = sum;
        }
    }

    public double[] diagonal() {
        return IntStream.range(0, rows()).mapToDouble(i -> get(i, i)).toArray();
    }

    public double[][] toDense() {
        double[][] dense = new double[rows()][cols];
        forEach((i, j, entry) -> dense[i][j] = entry);
        return dense;
    }

    /** Chooses powers of two {@code w} that make the entries {@code m[i][j] w[j] / w[i]} of a square matrix small. */
    public double[] balancingWeights() {
        // Half of the exponents' range, so that a weight's square and its inverse are doubles.
        int[] exponents = SparseBalancing.exponents(start, index, value, 960);
        int middle = Arrays.stream(exponents).min().orElse(0) / 2;
        return Arrays.stream(exponents)
                .mapToDouble(e -> Math.scalb(1.0, e - middle))
                .toArray();
    }

    /** Bounds the infinity norm of the matrix {@code m[i][j] w[j] / w[i]}, which has no negative entry. */
    public double weightedNorm(double[] weights) {
        double[] sums = apply(weights);
        double norm = 0;
        for (int i = 0; i < sums.length; i++) {
            norm = Math.max(norm, Up.of(Up.of(sums[i]) / weights[i]));
        }
        return norm;
    }
}
