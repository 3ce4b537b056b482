package io.github.intersample.proofs.search;

import io.github.intersample.interval.Rational;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A box of samples {@code (x0, u0)} with exact ends, which are equal for one sample. */
public record Region(List<Rational> min, List<Rational> max) {
    public static Region point(List<Rational> sample) {
        return new Region(sample, sample);
    }

    public boolean isPoint() {
        return min.equals(max);
    }

    boolean isFixed(int component) {
        return min.get(component).equals(max.get(component));
    }

    /** Returns the corner that is at its maximum in the components that pass the test. */
    List<Rational> corner(IntPredicate high) {
        return IntStream.range(0, min.size())
                .mapToObj(j -> (high.test(j) ? max : min).get(j))
                .toList();
    }
}
