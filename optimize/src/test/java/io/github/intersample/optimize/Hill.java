package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A polynomial built from the roots of its derivative, so that its extremes are known exactly. */
record Hill(List<Rational> coefficients, List<Rational> roots) {
    /** Returns the integral from 0 of {@code scale} times the product of all {@code t - root}. */
    static Hill of(Rational scale, List<Rational> roots) {
        List<Rational> slope = new ArrayList<>(List.of(scale));
        for (Rational root : roots) {
            slope.add(0, Rational.ZERO);
            for (int k = 0; k + 1 < slope.size(); k++) {
                slope.set(k, slope.get(k).sub(root.mul(slope.get(k + 1))));
            }
        }
        List<Rational> coefficients = new ArrayList<>(List.of(Rational.ZERO));
        for (int k = 0; k < slope.size(); k++) {
            coefficients.add(slope.get(k).div(Rational.of(k + 1)));
        }
        return new Hill(coefficients, roots);
    }

    Rational at(Rational t) {
        Rational sum = Rational.ZERO;
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            sum = sum.mul(t).add(coefficients.get(k));
        }
        return sum;
    }

    Rational maximum(Rational from, Rational to) {
        return Stream.concat(Stream.of(from, to), roots.stream())
                .map(t -> at(t.max(from).min(to)))
                .reduce(Rational::max)
                .orElseThrow();
    }

    <I extends Enclosure<I>> SmoothFunction<I> enclosed(Precision<I> precision) {
        return SmoothFunction.polynomial(
                coefficients.stream().map(precision::enclose).toList());
    }
}
