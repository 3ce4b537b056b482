package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.proofs.floating.Linearization;
import io.github.intersample.proofs.floating.Sparse;
import io.github.intersample.proofs.floating.Up;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Encloses a matrix that depends on parameters {@code e} in [-1, 1]: for each {@code e} it is a member of block 0 plus
 * the sum of {@code e_j} times a member of block {@code j}. Without parameters it is an interval matrix.
 */
public record Affine<I extends Enclosure<I>>(List<IntervalMatrix<I>> blocks) {
    /** Returns a matrix that depends on none of the parameters. */
    public static <I extends Enclosure<I>> Affine<I> constant(IntervalMatrix<I> matrix, int blocks) {
        var all = new ArrayList<>(List.of(matrix));
        if (blocks > 1) {
            IntervalMatrix<I> zero = IntervalMatrix.zero(matrix.precision(), matrix.rows(), matrix.cols());
            all.addAll(Collections.nCopies(blocks - 1, zero));
        }
        return new Affine<>(all);
    }

    public static <I extends Enclosure<I>> Affine<I> of(Precision<I> precision, Linearization matrix) {
        double[][] centre = matrix.centre().toDense();
        double[][] radius =
                matrix.rest().add(matrix.magnitude().times(0x1p-52)).up().toDense();
        int rows = matrix.centre().rows();
        int cols = matrix.centre().cols();
        var blocks = new ArrayList<>(List.of(IntervalMatrix.of(
                precision, rows, cols, (i, j) -> convert(precision, Up.ball(centre[i][j], radius[i][j])))));
        for (Sparse slope : matrix.slopes()) {
            blocks.add(IntervalMatrix.of(
                    precision, rows, cols, (i, j) -> convert(precision, Up.ball(slope.get(i, j), 0))));
        }
        return new Affine<>(blocks);
    }

    private static <I extends Enclosure<I>> I convert(Precision<I> precision, Interval x) {
        return x.isCommonInterval()
                ? precision.enclose(x.inf()).convexHull(precision.enclose(x.sup()))
                : precision.entire();
    }

    /** Stacks matrices with the same columns and blocks. */
    public static <I extends Enclosure<I>> Affine<I> stack(List<Affine<I>> parts) {
        return new Affine<>(IntStream.range(0, parts.get(0).blocks.size())
                .mapToObj(b -> IntervalMatrix.stack(
                        parts.stream().map(part -> part.blocks.get(b)).toList()))
                .toList());
    }

    public IntervalMatrix<I> centre() {
        return blocks.get(0);
    }

    public List<IntervalMatrix<I>> slopes() {
        return blocks.subList(1, blocks.size());
    }

    public Precision<I> precision() {
        return centre().precision();
    }

    public int rows() {
        return centre().rows();
    }

    public int cols() {
        return centre().cols();
    }

    public boolean isCommon() {
        return blocks.stream().allMatch(IntervalMatrix::isCommon);
    }

    /** Applies a linear map to each block. */
    public Affine<I> map(UnaryOperator<IntervalMatrix<I>> linear) {
        var mapped = new ArrayList<IntervalMatrix<I>>(blocks.size());
        for (IntervalMatrix<I> block : blocks) {
            mapped.add(linear.apply(block));
        }
        return new Affine<>(mapped);
    }

    public Affine<I> block(int row, int col, int rows, int cols) {
        return map(block -> block.block(row, col, rows, cols));
    }

    public Affine<I> column(int col) {
        return block(0, col, rows(), 1);
    }

    public Affine<I> transpose() {
        return map(IntervalMatrix::transpose);
    }

    /** Appends columns of zeros. */
    public Affine<I> widen(int cols) {
        I zero = precision().zero();
        return cols == cols()
                ? this
                : map(m ->
                        IntervalMatrix.of(m.precision(), m.rows(), cols, (i, j) -> j < m.cols() ? m.get(i, j) : zero));
    }

    public Affine<I> add(Affine<I> other) {
        return zip(other, IntervalMatrix::add);
    }

    public Affine<I> sub(Affine<I> other) {
        return zip(other, IntervalMatrix::sub);
    }

    private Affine<I> zip(Affine<I> other, BinaryOperator<IntervalMatrix<I>> operation) {
        return new Affine<>(IntStream.range(0, blocks.size())
                .mapToObj(b -> operation.apply(blocks.get(b), other.blocks.get(b)))
                .toList());
    }

    /** Multiplies. The products of slopes go into block 0. */
    public Affine<I> mul(Affine<I> other) {
        IntervalMatrix<I> first = centre().mul(other.centre());
        var product = new ArrayList<>(List.of(slopes().isEmpty() ? first : first.add(sway().mul(other.sway()))));
        for (int b = 1; b < blocks.size(); b++) {
            product.add(blocks.get(b).mul(other.centre()).add(centre().mul(other.blocks.get(b))));
        }
        return new Affine<>(product);
    }

    /** Encloses the matrix for all values of the parameters. */
    public IntervalMatrix<I> hull() {
        return slopes().isEmpty() ? centre() : centre().add(sway());
    }

    /** Returns one column that encloses every column, for all values of the parameters. */
    public IntervalMatrix<I> range() {
        IntervalMatrix<I> all = hull();
        return IntervalMatrix.of(precision(), rows(), 1, (i, j) -> {
            I hull = all.get(i, 0);
            for (int k = 1; k < all.cols(); k++) {
                hull = hull.convexHull(all.get(i, k));
            }
            return hull;
        });
    }

    /** Encloses what the slopes can add. */
    public IntervalMatrix<I> sway() {
        I either = precision().one().neg().convexHull(precision().one());
        IntervalMatrix<I> sum = IntervalMatrix.zero(precision(), rows(), cols());
        for (IntervalMatrix<I> slope : slopes()) {
            sum = sum.add(slope.scale(either));
        }
        return sum;
    }

    /** Returns the same in doubles. */
    public Linearization toDoubles() {
        var rest = new Sparse.Builder(rows(), cols());
        var middles = new ArrayList<Sparse>();
        for (IntervalMatrix<I> block : blocks) {
            var middle = new Sparse.Builder(rows(), cols());
            for (int i = 0; i < rows(); i++) {
                for (int j = 0; j < cols(); j++) {
                    if (!block.isZero(i, j)) {
                        Interval entry = Interval.of(
                                block.get(i, j).inf(), block.get(i, j).sup());
                        // The middle of a mere error would be tiny, and slow, and would fill the matrix.
                        if (!entry.contains(0)) {
                            middle.add(i, j, entry.mid());
                        }
                        rest.add(i, j, entry.contains(0) ? entry.mag() : entry.rad());
                    }
                }
            }
            middles.add(middle.build());
        }
        return new Linearization(
                middles.get(0),
                middles.get(0).abs(),
                middles.subList(1, middles.size()),
                rest.build().up());
    }
}
