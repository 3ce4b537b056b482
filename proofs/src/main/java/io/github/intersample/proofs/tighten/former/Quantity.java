package io.github.intersample.proofs.tighten.former;

import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.exact.Derivatives;
import io.github.intersample.proofs.exact.ExactSystem;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/** A constrained quantity {@code h exp(M t) z}, with what is prepared for it once for all samples. Thread-safe. */
public final class Quantity {
    private final Dynamics dynamics;
    private final RationalMatrix row;
    private final Lazy<int[]> components;
    private final Lazy<Boolean> uncertain;
    private final Lazy<Boolean> constant;
    private final Map<Precision<?>, Cell<?>> envelopes = new ConcurrentHashMap<>();

    public Quantity(Dynamics dynamics, RationalMatrix row) {
        this.dynamics = dynamics;
        this.row = row;
        Generator generator = dynamics.generator();
        components = new Lazy<>(() -> generator.influencing(row));
        uncertain = new Lazy<>(() -> dynamics.plant().isUncertain() && generator.isUncertainIn(components.get()));
        constant = new Lazy<>(() -> generator.annuls(row));
    }

    public Dynamics dynamics() {
        return dynamics;
    }

    public RationalMatrix row() {
        return row;
    }

    /** Returns, in order, the components of a sample that can move this quantity. */
    public int[] components() {
        return components.get().clone();
    }

    /** Tells whether an uncertain entry of the plant can move this quantity. */
    public boolean isUncertain() {
        return uncertain.get();
    }

    /** Tells whether this quantity stays put during the hold of any sample, as an input does. */
    public boolean isConstant() {
        return constant.get();
    }

    public Cell<?> envelope(Precision<?> precision) {
        return envelopes.computeIfAbsent(precision, p -> Cell.envelope(dynamics.flow(p), row));
    }

    /** Returns the exact value at the start of the hold. */
    public Rational start(IntFunction<Rational> sample) {
        Rational value = Rational.ZERO;
        for (Entry e : row.nonZeros(0)) {
            value = value.add(e.value().mul(sample.apply(e.col())));
        }
        return value;
    }

    public Derivatives derivatives(List<Rational> relevant) {
        return new ExactSystem(dynamics.generator().min(), row, components.get()).derivatives(relevant);
    }

    /** Returns the values of the {@link #components} of a sample. */
    public List<Rational> relevant(IntFunction<Rational> sample) {
        return Arrays.stream(components.get()).mapToObj(sample).toList();
    }
}
