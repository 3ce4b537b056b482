package io.github.intersample.proofs.kernel;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Lazy;
import io.github.intersample.proofs.search.Attained;
import io.github.intersample.proofs.search.Bracket;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bounds on a constraint's worst value over the samples seen so far, in doubles where they came as doubles. */
final class Worst {

    private final RoundedConstraint limit;

    private double lower = Double.NEGATIVE_INFINITY;
    private double enough = Double.NEGATIVE_INFINITY;
    private double upper = Double.NEGATIVE_INFINITY;
    private Optional<Rational> exactUpper = Optional.empty();
    private boolean unbounded;
    private @Nullable Best best;

    /** A lower bound. Most are soon beaten, so the exact form is made only on demand. */
    private record Best(int sample, Lazy<Attained> attained) {}

    Worst(RoundedConstraint limit) {
        this.limit = limit;
    }

    /** Returns a value that some sample is proved to reach. */
    double lower() {
        return lower;
    }

    /** Returns the upper bound below which a sample needs no more work for the worst value's sake. */
    double enough() {
        return enough;
    }

    /** Returns the upper bound below which a sample keeps the worst value within eps. */
    double allowed() {
        return limit.allowed(lower);
    }

    /** Takes the lower bound that a subdivision of the given rows has just found. */
    void attain(Subdivision found, Rows rows, SampleBlock samples, int sample) {
        double value = found.lower;
        int cell = found.cell;
        double place = found.place;
        // An exact best lies between `lower` and the next double, and so is never above a greater double.
        if (value > lower) {
            raise(value);
            best = new Best(sample, new Lazy<>(() -> rows.attained(value, cell, place, samples.exact(sample))));
        }
    }

    /** Takes an exact lower bound. */
    void attain(Rational value, int sample, Supplier<Attained> attained) {
        if (best == null || value.compareTo(best.attained.get().value()) > 0) {
            raise(value.toDoubleDown());
            best = new Best(sample, new Lazy<>(attained));
        }
    }

    private void raise(double value) {
        lower = value;
        enough = limit.near(value);
    }

    /** Takes one sample's upper bound. */
    void admit(double bound) {
        upper = Math.max(upper, bound);
    }

    void admit(Optional<Rational> bound) {
        unbounded |= bound.isEmpty();
        exactUpper = bound.map(end -> exactUpper.map(end::max).orElse(end)).or(() -> exactUpper);
    }

    int sample() {
        return Objects.requireNonNull(best).sample;
    }

    Bracket bracket() {
        Attained attained = Objects.requireNonNull(best).attained.get();
        if (unbounded || !(upper < Double.POSITIVE_INFINITY)) {
            return new Bracket(attained, Optional.empty());
        }
        Rational end = exactUpper.orElse(attained.value()).max(attained.value());
        return new Bracket(
                attained, Optional.of(upper == Double.NEGATIVE_INFINITY ? end : end.max(Rational.of(upper))));
    }
}
