package io.github.intersample.proofs.model;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sparse matrix of exact functions of the parameters. Entries that are numbers are kept apart, as most are. */
public final class ParametricMatrix {
    private final RationalMatrix numbers;
    private final NavigableMap<Integer, List<Element>> varying;

    private ParametricMatrix(RationalMatrix numbers, NavigableMap<Integer, List<Element>> varying) {
        this.numbers = numbers;
        this.varying = varying;
    }

    public static ParametricMatrix of(RationalMatrix numbers) {
        return new ParametricMatrix(numbers, Collections.emptyNavigableMap());
    }

    /** Collects a matrix. Each place may be set once. */
    public static final class Builder {
        private final int rows;
        private final int cols;
        private final List<Entry> numbers = new ArrayList<>();
        private final NavigableMap<Integer, List<Element>> varying = new TreeMap<>();

        public Builder(int rows, int cols) {
            this.rows = rows;
            this.cols = cols;
        }

        public Builder set(int row, int col, Rational value) {
            numbers.add(new Entry(row, col, value));
            return this;
        }

        public Builder set(int row, int col, Expression value) {
            Optional<Rational> number = value.constant();
            if (number.isPresent()) {
                return set(row, col, number.get());
            }
            varying.computeIfAbsent(row, unused -> new ArrayList<>()).add(new Element(row, col, value));
            return this;
        }

        /** Sets a block, by the place of its first entry. */
        public Builder set(int row, int col, ParametricMatrix block) {
            for (int i = 0; i < block.rows(); i++) {
                for (Entry e : block.numbers.nonZeros(i)) {
                    numbers.add(row == 0 && col == 0 ? e : new Entry(row + e.row(), col + e.col(), e.value()));
                }
            }
            block.varying().forEach(e -> set(row + e.row(), col + e.col(), e.value()));
            return this;
        }

        public Builder set(int row, int col, RationalMatrix block) {
            return set(row, col, of(block));
        }

        public Builder identity(int row, int col, int size) {
            for (int i = 0; i < size; i++) {
                set(row + i, col + i, Rational.ONE);
            }
            return this;
        }

        public ParametricMatrix build() {
            return new ParametricMatrix(RationalMatrix.sparse(rows, cols, numbers), varying);
        }
    }

    /** Returns the row of this size that picks one component. */
    public static ParametricMatrix unitRow(int size, int component) {
        return new Builder(1, size).set(0, component, Rational.ONE).build();
    }

    public static ParametricMatrix column(List<Rational> values) {
        return of(RationalMatrix.sparse(
                values.size(),
                1,
                IntStream.range(0, values.size())
                        .filter(i -> values.get(i).signum() != 0)
                        .mapToObj(i -> new Entry(i, 0, values.get(i)))
                        .toList()));
    }

    public int rows() {
        return numbers.rows();
    }

    public int cols() {
        return numbers.cols();
    }

    /** Returns the entries that are numbers, with zeros in place of the others. */
    public RationalMatrix numbers() {
        return numbers;
    }

    /** Returns the entries that depend on a parameter. */
    public List<Element> varying() {
        return varying.values().stream().flatMap(List::stream).toList();
    }

    /** Returns matrices of numbers of which every member is a linear combination. */
    public List<RationalMatrix> terms() {
        var terms = new LinkedHashMap<Expression, List<Entry>>();
        terms.put(Expression.ONE, new ArrayList<>(numbers.nonZeros()));
        for (Element e : varying()) {
            e.value()
                    .coefficients()
                    .forEach((product, value) -> terms.computeIfAbsent(product, unused -> new ArrayList<>())
                            .add(new Entry(e.row(), e.col(), value)));
        }
        return terms.values().stream()
                .map(entries -> RationalMatrix.sparse(rows(), cols(), entries))
                .toList();
    }

    public boolean isExact() {
        return varying.isEmpty();
    }

    /** Returns all entries of a row that are not zero. */
    public List<Element> row(int row) {
        var elements = new ArrayList<>(varying.getOrDefault(row, List.of()));
        numbers.nonZeros(row).forEach(e -> elements.add(new Element(row, e.col(), Expression.of(e.value()))));
        return elements;
    }

    /** Visits the columns in which a row is not zero. */
    public void forEachColumn(int row, IntConsumer action) {
        for (Entry e : numbers.nonZeros(row)) {
            action.accept(e.col());
        }
        if (!isExact()) {
            varying.getOrDefault(row, List.of()).forEach(e -> action.accept(e.col()));
        }
    }

    public boolean isZero(int row) {
        return numbers.nonZeros(row).isEmpty() && !varying.containsKey(row);
    }

    /** Returns the indices of the parameters that occur. */
    public BitSet parameters() {
        var indices = new BitSet();
        varying().forEach(e -> indices.or(e.value().parameters()));
        return indices;
    }

    /** Returns the member at these values of the parameters. */
    public RationalMatrix at(List<Rational> parameters) {
        if (isExact()) {
            return numbers;
        }
        var member = new Builder(rows(), cols()).set(0, 0, numbers);
        varying().forEach(e -> member.set(e.row(), e.col(), e.value().at(parameters)));
        return member.build().numbers;
    }

    public ParametricMatrix times(Rational factor) {
        if (factor.equals(Rational.ONE)) {
            return this;
        }
        // A large plant has few different numbers.
        var products = new HashMap<Rational, Rational>();
        var scaled = new Builder(rows(), cols());
        numbers.nonZeros().forEach(e -> scaled.set(e.row(), e.col(), products.computeIfAbsent(e.value(), factor::mul)));
        varying().forEach(e -> scaled.set(e.row(), e.col(), e.value().times(factor)));
        return scaled.build();
    }

    public ParametricMatrix neg() {
        return times(Rational.ONE.neg());
    }

    public ParametricMatrix add(ParametricMatrix other) {
        var sum = new Builder(rows(), cols());
        for (int i = 0; i < rows(); i++) {
            var row = new TreeMap<Integer, Expression>();
            Stream.concat(row(i).stream(), other.row(i).stream())
                    .forEach(e -> row.merge(e.col(), e.value(), Expression::add));
            setRow(sum, i, row);
        }
        return sum.build();
    }

    public ParametricMatrix mul(ParametricMatrix other) {
        var product = new Builder(rows(), other.cols());
        for (int i = 0; i < rows(); i++) {
            var row = new TreeMap<Integer, Expression>();
            for (Element left : row(i)) {
                other.row(left.col())
                        .forEach(e -> row.merge(e.col(), left.value().mul(e.value()), Expression::add));
            }
            setRow(product, i, row);
        }
        return product.build();
    }

    private static void setRow(Builder matrix, int row, Map<Integer, Expression> values) {
        values.forEach((col, value) -> matrix.set(row, col, value));
    }

    public ParametricMatrix transpose() {
        var turned = new Builder(cols(), rows());
        numbers.nonZeros().forEach(e -> turned.set(e.col(), e.row(), e.value()));
        varying().forEach(e -> turned.set(e.col(), e.row(), e.value()));
        return turned.build();
    }

    /** Returns the given rows and columns, each list in rising order. */
    public ParametricMatrix select(int[] rows, int[] cols) {
        if (rows.length == rows() && cols.length == cols()) {
            return this;
        }
        var part = new Builder(rows.length, cols.length);
        for (int i = 0; i < rows.length; i++) {
            for (Entry e : numbers.nonZeros(rows[i])) {
                int j = Arrays.binarySearch(cols, e.col());
                if (j >= 0) {
                    part.set(i, j, e.value());
                }
            }
            for (Element e : varying.getOrDefault(rows[i], List.of())) {
                int j = Arrays.binarySearch(cols, e.col());
                if (j >= 0) {
                    part.set(i, j, e.value());
                }
            }
        }
        return part.build();
    }

    public ParametricMatrix block(int row, int col, int rows, int cols) {
        return select(
                IntStream.range(row, row + rows).toArray(),
                IntStream.range(col, col + cols).toArray());
    }

    /** Adds to a set of rows every column that they lead to, directly or through others. The matrix must be square. */
    public BitSet closure(BitSet start) {
        var reached = (BitSet) start.clone();
        var waiting = new ArrayDeque<Integer>();
        start.stream().forEach(waiting::add);
        while (!waiting.isEmpty()) {
            forEachColumn(waiting.remove(), j -> {
                if (!reached.get(j)) {
                    reached.set(j);
                    waiting.add(j);
                }
            });
        }
        return reached;
    }

    /** Returns the columns in which any row is not zero. */
    public BitSet support() {
        var columns = new BitSet();
        for (int i = 0; i < rows(); i++) {
            forEachColumn(i, columns::set);
        }
        return columns;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParametricMatrix that && numbers.equals(that.numbers) && varying.equals(that.varying);
    }

    @Override
    public int hashCode() {
        return 31 * numbers.hashCode() + varying.hashCode();
    }
}
