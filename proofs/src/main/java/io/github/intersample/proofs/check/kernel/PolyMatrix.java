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
 * A matrix that is a polynomial in variables, each an unknown constant in [-1, 1]. An exact plant has no variables. A
 * monomial is the sorted list of its variables' names. All is exact but {@link #rounded}.
 *
 * @param constant the value where all variables are zero
 * @param terms the coefficients of the other monomials
 */
public record PolyMatrix(Matrix constant, Map<List<String>, Matrix> terms) {
    /** A part of a larger matrix, with the position of its first entry. */
    public record Block(int row, int col, PolyMatrix value) {}

    public PolyMatrix(Matrix constant) {
        this(constant, Map.of());
    }

    public static PolyMatrix variable(String name) {
        return new PolyMatrix(Matrix.number(0), Map.of(List.of(name), Matrix.number(1)));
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
        var entries = new HashMap<List<String>, BigInteger[][]>();
        for (Block block : blocks) {
            block.value
                    .all()
                    .forEach((monomial, part) -> part.over(common)
                            .copyTo(
                                    entries.computeIfAbsent(monomial, key -> zeros.numerators()),
                                    block.row,
                                    block.col));
        }
        var all = new HashMap<>(Map.of(List.<String>of(), zeros));
        entries.forEach((monomial, table) -> all.put(monomial, new Matrix(rows, cols, common, (i, j) -> table[i][j])));
        return of(all);
    }

    /** Returns the rows of several matrices of equal width, in order. */
    public static PolyMatrix stacked(List<PolyMatrix> parts) {
        var blocks = new ArrayList<Block>();
        int rows = 0;
        for (PolyMatrix part : parts) {
            blocks.add(new Block(rows, 0, part));
            rows += part.rows();
        }
        return assembled(rows, parts.get(0).cols(), blocks);
    }

    private static PolyMatrix of(Map<List<String>, Matrix> all) {
        Matrix constant = all.remove(List.<String>of());
        all.values().removeIf(Matrix::isZero);
        return new PolyMatrix(Objects.requireNonNull(constant), all);
    }

    private Map<List<String>, Matrix> all() {
        var all = new HashMap<>(terms);
        all.put(List.of(), constant);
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
        Map<List<String>, Matrix> all = all();
        all.replaceAll((monomial, coefficient) -> function.apply(coefficient));
        return of(all);
    }

    public PolyMatrix plus(PolyMatrix other) {
        Map<List<String>, Matrix> all = all();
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
        var all = new HashMap<List<String>, Matrix>();
        Map<List<String>, Matrix> right = other.all();
        all().forEach((first, a) ->
                right.forEach((second, b) -> all.merge(product(first, second), a.times(b), Matrix::plus)));
        return of(all);
    }

    private static List<String> product(List<String> first, List<String> second) {
        Denial.unless(first.size() + second.size() <= 200, "a polynomial is past the limit of 200 on its degree");
        var product = new ArrayList<>(first);
        product.addAll(second);
        Collections.sort(product);
        return product;
    }

    /** Tells whether each variable occurs an even number of times, so that the monomial lies in [0, 1]. */
    static boolean isSquare(List<String> monomial) {
        return monomial.stream().allMatch(name -> Collections.frequency(monomial, name) % 2 == 0);
    }

    /** Puts a number in place of a variable, in the monomials in which its power is 1. */
    PolyMatrix substituted(String name, int value) {
        var all = new HashMap<List<String>, Matrix>();
        all().forEach((monomial, coefficient) -> {
            var rest = new ArrayList<>(monomial);
            boolean once = Collections.frequency(monomial, name) == 1 && rest.remove(name);
            all.merge(rest, once ? coefficient.scaled(Matrix.number(value)) : coefficient, Matrix::plus);
        });
        return of(all);
    }

    /** Drops the monomials above the order, and those with the variable of a remainder, whose name starts with "?". */
    public PolyMatrix truncated(int order) {
        Map<List<String>, Matrix> all = all();
        all.keySet().removeIf(m -> m.size() > order || m.stream().anyMatch(name -> name.startsWith("?")));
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
