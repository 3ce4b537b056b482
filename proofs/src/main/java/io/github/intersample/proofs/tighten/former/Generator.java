package io.github.intersample.proofs.tighten.former;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Plant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;

/**
 * The exact matrix {@code M = [[A, B], [0, 0]] dt}, each entry between two limits. A row {@code h} and a sample
 * {@code z} give the quantity {@code h exp(M t) z} for t from 0 to 1.
 */
public record Generator(RationalMatrix min, RationalMatrix max) {
    public static Generator of(Plant plant, Rational dt) {
        RationalMatrix min = augment(plant.aMin(), plant.bMin(), dt);
        return new Generator(min, plant.isUncertain() ? augment(plant.aMax(), plant.bMax(), dt) : min);
    }

    private static RationalMatrix augment(RationalMatrix a, RationalMatrix b, Rational dt) {
        var entries = new ArrayList<Entry>();
        a.nonZeros()
                .forEach(e -> entries.add(new Entry(e.row(), e.col(), e.value().mul(dt))));
        b.nonZeros()
                .forEach(e -> entries.add(
                        new Entry(e.row(), a.cols() + e.col(), e.value().mul(dt))));
        int size = a.cols() + b.cols();
        return RationalMatrix.sparse(size, size, entries);
    }

    public int size() {
        return min.rows();
    }

    public Generator transpose() {
        return new Generator(transpose(min), transpose(max));
    }

    private static RationalMatrix transpose(RationalMatrix m) {
        List<Entry> entries = m.nonZeros().stream()
                .map(e -> new Entry(e.col(), e.row(), e.value()))
                .toList();
        return RationalMatrix.sparse(m.cols(), m.rows(), entries);
    }

    /** Returns the columns in which {@code row M^k} can differ from zero for some k above 0. */
    public BitSet reachedFrom(RationalMatrix row) {
        var reached = new BitSet();
        var waiting = new ArrayDeque<Integer>();
        row.nonZeros(0).forEach(e -> waiting.add(e.col()));
        while (!waiting.isEmpty()) {
            int i = waiting.remove();
            for (List<Entry> entries : List.of(min.nonZeros(i), max.nonZeros(i))) {
                for (Entry e : entries) {
                    if (!reached.get(e.col())) {
                        reached.set(e.col());
                        waiting.add(e.col());
                    }
                }
            }
        }
        return reached;
    }

    /** Returns, in order, the components of a sample that can move the row's quantity. */
    public int[] influencing(RationalMatrix row) {
        BitSet components = reachedFrom(row);
        row.nonZeros(0).forEach(e -> components.set(e.col()));
        return components.stream().toArray();
    }

    /** Tells whether {@code row M} is exactly zero for every M within the limits. */
    public boolean annuls(RationalMatrix row) {
        var product = new HashMap<Integer, Rational>();
        for (Entry factor : row.nonZeros(0)) {
            min.nonZeros(factor.col())
                    .forEach(e -> product.merge(e.col(), factor.value().mul(e.value()), Rational::add));
        }
        return product.values().stream().allMatch(value -> value.signum() == 0)
                && !isUncertainIn(row.nonZeros(0).stream().mapToInt(Entry::col).toArray());
    }

    /** Tells whether any of these rows has an uncertain entry. */
    public boolean isUncertainIn(int[] rows) {
        return Arrays.stream(rows).anyMatch(i -> !min.nonZeros(i).equals(max.nonZeros(i)));
    }
}
