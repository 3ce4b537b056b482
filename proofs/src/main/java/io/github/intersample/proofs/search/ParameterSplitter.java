package io.github.intersample.proofs.search;

import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.model.Region;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** Halves a box of parameters where that lowers the error of an envelope most. It only chooses. Thread-safe. */
public final class ParameterSplitter {
    /** The share of its relative width that counts for a parameter with no effect to first order. */
    private static final double LEAST_INFLUENCE = 1e-3;

    private final List<Quantity> quantities;
    private final double[] sizes;
    private final BitSet relevant;
    private final Region whole;

    /**
     * Prepares for the envelopes of some quantities of one dynamics.
     *
     * @param sizes how large each component gets, roughly
     * @param others parameters that matter although they move none of the quantities
     */
    public ParameterSplitter(List<Quantity> quantities, double[] sizes, BitSet others) {
        this.quantities = quantities;
        this.sizes = sizes.clone();
        relevant = (BitSet) others.clone();
        quantities.forEach(quantity -> relevant.or(quantity.parameters()));
        whole = quantities.get(0).dynamics().parameters();
    }

    /** Prepares for one quantity and a box of samples. */
    public static ParameterSplitter of(Quantity quantity, Region samples) {
        return new ParameterSplitter(List.of(quantity), quantity.sizes(samples), new BitSet());
    }

    /** Returns the halves, or the box alone if no parameter in it can vary. */
    public List<Region> halves(Region box) {
        return halves(box, j -> 1);
    }

    /** Does the same with a factor on what each parameter is estimated to gain. */
    public List<Region> halves(Region box, IntToDoubleFunction trust) {
        double[] influence = new double[box.size()];
        quantities.forEach(quantity -> quantity.addInfluence(box, sizes, influence));
        IntToDoubleFunction share =
                j -> box.get(j).radius().div(whole.get(j).radius()).toDoubleUp();
        double total = relevant.stream()
                .mapToDouble(j -> influence[j] / share.applyAsDouble(j))
                .filter(Double::isFinite)
                .sum();
        // Where the influence is unknown or infinite, the widest share of its range goes first.
        IntToDoubleFunction cost = j -> Double.isFinite(influence[j]) && total > 0
                ? influence[j] + LEAST_INFLUENCE * total * share.applyAsDouble(j)
                : (1 + total) * share.applyAsDouble(j);
        return relevant.stream()
                .filter(j -> !box.get(j).isPoint())
                .boxed()
                .max(Comparator.comparingDouble(j -> cost.applyAsDouble(j) * trust.applyAsDouble(j)))
                .map(box::halves)
                .orElse(List.of(box));
    }

    /**
     * Covers the whole with at most so many boxes, by halving the one with the largest error while that is above 1.
     *
     * @param part finds what is wanted of a box
     */
    public <T> List<T> cover(int most, Function<Region, T> part, ToDoubleFunction<T> error) {
        record Covered<T>(Region box, T result, double error) {}
        Function<Region, Covered<T>> cover = box -> {
            T result = part.apply(box);
            return new Covered<>(box, result, error.applyAsDouble(result));
        };
        var parts = new ArrayList<>(List.of(cover.apply(whole)));
        while (parts.size() < most && !relevant.isEmpty()) {
            Covered<T> worst = Collections.max(parts, Comparator.comparingDouble(Covered::error));
            if (worst.error <= 1) {
                break;
            }
            parts.removeIf(other -> other.box.equals(worst.box));
            halves(worst.box).stream().map(cover).forEach(parts::add);
        }
        return parts.stream().map(Covered::result).toList();
    }
}
