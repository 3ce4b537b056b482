package io.github.intersample.proofs.check.kernel;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * A matrix that is a polynomial in variables, each an unknown constant in [-1, 1]. An exact plant has no variables.
 * All is exact but {@link #rounded}.
 *
 * @param constant the value where all variables are zero
 * @param terms the coefficients of the other monomials
 */
public record PolyMatrix(Matrix constant, Map<Monomial, Matrix> terms) {
    /** A part of a larger matrix, with the position of its first entry. */
    public record Block(int row, int col, PolyMatrix value) {}

    public PolyMatrix(Matrix constant) {
        this(constant, Map.of());
    }

    public static PolyMatrix variable(String name) {
        return new PolyMatrix(Matrix.number(0), Map.of(Monomial.of(List.of(name)), Matrix.number(1)));
    }

    public static PolyMatrix zero(int rows, int cols) {
        return new PolyMatrix(Matrix.filled(rows, cols, 0));
    }

    public static PolyMatrix identity(int size) {
        return new PolyMatrix(Matrix.picker(0, size, size));
    }

    /** Returns the matrix that is zero but for blocks, which do not overlap. */
    public static PolyMatrix assembled(int rows, int cols, List<Block> blocks) {
        // One denominator for all coefficients spares their sums and products many a search for a common one.
        BigInteger common = blocks.stream()
                .flatMap(block -> block.value.all().values().stream())
                .map(part -> part.denominator)
                .reduce(BigInteger.ONE, Matrix::commonMultiple);
        Matrix zeros = Matrix.filled(rows, cols, 0);
        var entries = new HashMap<Monomial, BigInteger[][]>();
        for (Block block : blocks) {
            block.value
                    .all()
                    .forEach((monomial, part) -> part.over(common)
                            .copyTo(
                                    entries.computeIfAbsent(monomial, key -> zeros.numerators()),
                                    block.row,
                                    block.col));
        }
        var all = new HashMap<>(Map.of(Monomial.ONE, zeros));
        entries.forEach((monomial, table) -> all.put(monomial, new Matrix(rows, cols, common, (i, j) -> table[i][j])));
        return of(all);
    }

    /** Returns the rows of several matrices of equal width, in order. */
    public static PolyMatrix stacked(List<PolyMatrix> parts) {
        return stacked(parts, parts.get(0).cols());
    }

    static PolyMatrix stacked(List<PolyMatrix> parts, int cols) {
        var blocks = new ArrayList<Block>();
        int rows = 0;
        for (PolyMatrix part : parts) {
            blocks.add(new Block(rows, 0, part));
            rows += part.rows();
        }
        return assembled(rows, cols, blocks);
    }

    private static PolyMatrix of(Map<Monomial, Matrix> all) {
        Matrix constant = all.remove(Monomial.ONE);
        all.values().removeIf(Matrix::isZero);
        return new PolyMatrix(Objects.requireNonNull(constant), all);
    }

    private Map<Monomial, Matrix> all() {
        var all = new HashMap<>(terms);
        all.put(Monomial.ONE, constant);
        return all;
    }

    public int rows() {
        return constant.rows;
    }

    public int cols() {
        return constant.cols;
    }

    /** Applies a function to each coefficient. */
    public PolyMatrix map(UnaryOperator<Matrix> function) {
        if (terms.isEmpty()) {
            return new PolyMatrix(function.apply(constant));
        }
        Map<Monomial, Matrix> all = all();
        all.replaceAll((monomial, coefficient) -> function.apply(coefficient));
        return of(all);
    }

    public PolyMatrix plus(PolyMatrix other) {
        Map<Monomial, Matrix> all = all();
        other.all().forEach((monomial, coefficient) -> all.merge(monomial, coefficient, Matrix::plus));
        return of(all);
    }

    public PolyMatrix minus(PolyMatrix other) {
        return plus(other.negated());
    }

    public PolyMatrix negated() {
        return map(coefficient -> coefficient.map(BigInteger::negate));
    }

    public PolyMatrix scaled(Matrix number) {
        return map(coefficient -> coefficient.scaled(number));
    }

    public PolyMatrix transposed() {
        return map(Matrix::transposed);
    }

    public PolyMatrix times(PolyMatrix other) {
        if (other.terms.isEmpty()) {
            return map(coefficient -> coefficient.times(other.constant));
        }
        var all = new HashMap<Monomial, Matrix>();
        Map<Monomial, Matrix> right = other.all();
        all().forEach((first, a) -> {
            right.forEach((second, b) -> all.merge(first.times(second), a.times(b), Matrix::plus));
            Denial.unless(all.size() <= 1 << 16, "a polynomial is past the limit of 65536 terms");
        });
        return of(all);
    }

    /** Puts a number in place of a variable, in the monomials in which its power is 1. */
    PolyMatrix substituted(String name, int value) {
        var all = new HashMap<Monomial, Matrix>();
        all().forEach((monomial, coefficient) -> {
            var rest = new ArrayList<>(monomial.names());
            boolean once = Collections.frequency(rest, name) == 1 && rest.remove(name);
            all.merge(Monomial.of(rest), once ? coefficient.scaled(Matrix.number(value)) : coefficient, Matrix::plus);
        });
        return of(all);
    }

    /** Drops the monomials above the order, and those with the variable of a remainder. */
    public PolyMatrix truncated(int order) {
        Map<Monomial, Matrix> all = all();
        all.keySet().removeIf(m -> m.names().size() > order || m.hasRemainder());
        return of(all);
    }

    public PolyMatrix rounded(int places, int order) {
        return truncated(order).map(coefficient -> coefficient.rounded(places));
    }

    /** Returns, for each entry, a bound on its size for all values of the variables. */
    public Matrix magnitude() {
        return terms.values().stream()
                .reduce(constant.map(BigInteger::abs), (sum, term) -> sum.plus(term.map(BigInteger::abs)));
    }

    public boolean isZero() {
        return terms.isEmpty() && constant.isZero();
    }

    /** Tells whether two polynomials have the same sizes and values. */
    public boolean sameAs(PolyMatrix other) {
        return rows() == other.rows() && cols() == other.cols() && minus(other).isZero();
    }
}
