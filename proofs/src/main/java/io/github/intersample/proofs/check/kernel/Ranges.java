package io.github.intersample.proofs.check.kernel;

import java.math.BigInteger;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A box.
 *
 * @param ends a row for each component, with its lower and its upper end
 */
public record Ranges(Matrix ends) implements Starts {
    /** Returns the box between two columns. */
    public static Ranges between(Matrix lower, Matrix upper) {
        return new Ranges(lower.times(Matrix.picker(0, 1, 2)).plus(upper.times(Matrix.picker(1, 1, 2))));
    }

    /** Returns the box with the given column of radii around 0. */
    public static Ranges around(Matrix radii) {
        return new Ranges(new Matrix(
                radii.rows,
                2,
                radii.denominator,
                (i, j) -> j == 0 ? radii.at(i, 0).negate() : radii.at(i, 0)));
    }

    public static Ranges zero(int size) {
        return new Ranges(Matrix.filled(size, 2, 0));
    }

    public Matrix lower() {
        return ends.column(0);
    }

    public Matrix upper() {
        return ends.column(1);
    }

    public boolean isPoint() {
        return upper().atMost(lower());
    }

    public PolyMatrix asMatrix() {
        return new PolyMatrix(ends);
    }

    public Ranges plus(Ranges other) {
        return new Ranges(ends.plus(other.ends));
    }

    /**
     * Encloses {@code rows z} for all z in this box and all values of the variables. Each end is taken at the corner
     * that the constant term favours, so what cancels there for all values cancels exactly. A component whose
     * coefficient may change its sign adds what its other end could.
     */
    public Ranges image(PolyMatrix rows) {
        Matrix guide = rows.constant();
        Matrix image = atCorners(guide, guide);
        if (rows.terms().isEmpty()) {
            return new Ranges(image);
        }
        Matrix doubt = rows.magnitude()
                .zip(guide, (all, own) -> all.subtract(own.abs().shiftLeft(1)).max(BigInteger.ZERO));
        Matrix sum = image.plus(around(doubt.times(upper().minus(lower()))).ends);
        for (Map.Entry<Monomial, Matrix> term : rows.terms().entrySet()) {
            Matrix value = atCorners(term.getValue(), guide);
            boolean square = term.getKey().isSquare();
            sum = sum.plus(new Matrix(value.rows, 2, value.denominator, (i, end) -> {
                BigInteger other = square ? BigInteger.ZERO : value.at(i, end).negate();
                return end == 0 ? value.at(i, end).min(other) : value.at(i, end).max(other);
            }));
        }
        return new Ranges(sum);
    }

    /** Encloses quantities for all z in this box. */
    public Ranges image(Quantities function) {
        return image(function.rows()).plus(function.offset());
    }

    /**
     * Returns the conditions that {@code rows z} lies in this box: the upper ends, and then the lower. At an end where the
     * cone is not zero, the condition is {@code 0 <= 0}.
     */
    public Quantities conditions(PolyMatrix rows, Ranges cone) {
        int n = ends.rows;
        var faces = new Matrix(2 * n, n, BigInteger.ONE, (k, i) -> {
            boolean kept = k % n == i && cone.ends.at(i, k < n ? 1 : 0).signum() == 0;
            return BigInteger.valueOf(!kept ? 0 : k < n ? 1 : -1);
        });
        return Quantities.excess(
                rows.map(faces::times), image(new PolyMatrix(faces)).upper());
    }

    /** Multiplies each row by the corner at which its guide is least, and by that at which it is greatest. */
    private Matrix atCorners(Matrix rows, Matrix guide) {
        Denial.unless(rows.cols == ends.rows, "the sizes of a matrix and a box do not fit");
        Meter.charge(2L * rows.rows * rows.cols, rows.bits(), ends.bits());
        return new Matrix(rows.rows, 2, rows.denominator.multiply(ends.denominator), (i, end) -> {
            BigInteger sum = BigInteger.ZERO;
            for (int j = 0; j < rows.cols; j++) {
                sum = sum.add(rows.at(i, j).multiply(ends.at(j, guide.at(i, j).signum() < 0 ? 1 - end : end)));
            }
            return sum;
        });
    }

    /** Returns a face: i for the upper end of component i, and -i for the lower. */
    public Ranges on(long face) {
        return new Ranges(new Matrix(
                ends.rows,
                2,
                ends.denominator,
                (i, end) -> ends.at(i, i + 1 != Math.abs(face) ? end : face < 0 ? 0 : 1)));
    }

    /** Returns the box of one point: this box's upper corner. */
    public Ranges top() {
        return between(upper(), upper());
    }

    @Override
    public boolean keeps(Quantities function) {
        // A log asks this for every row, so the sum is not formed.
        Matrix value = image(function.rows()).ends;
        Matrix offset = function.offset().ends;
        Meter.charge(2L * value.rows, value.bits(), offset.bits());
        return IntStream.range(0, value.rows).allMatch(i -> {
            BigInteger excess = value.at(i, 1).multiply(offset.denominator);
            return excess.add(offset.at(i, 1).multiply(value.denominator)).signum() <= 0;
        });
    }
}
