package io.github.intersample.proofs.tighten.former;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Bounds a quantity over a box of parameters, to second order in its size.
 *
 * <p>Write {@code M = C + sum e_j D_j} with each {@code e_j} in [-1, 1]. Then {@code w = c + sum e_j s_j + r}, where
 * {@code c' = c C}, {@code s_j' = s_j C + c D_j} and {@code r' = r M + (sum e_j s_j) (M - C)}. Together these are one
 * larger linear system, with intervals only in the small rest r. A parameter with no {@code s_j} of its own feeds
 * {@code c e_j D_j} to r directly.
 */
public final class Sensitivities {
    private static final int LARGEST_SYSTEM = 600;

    private Sensitivities() {}

    /** Returns the envelope of the larger system, whose rows are c, the first few {@code s_j} and r, side by side. */
    public static Cell<Interval> envelope(Quantity quantity, List<Parameter> parameters) {
        int size = quantity.row().cols();
        int tracked = Math.max(0, Math.min(parameters.size(), LARGEST_SYSTEM / size - 2));
        var flow = new Flow<>(Precision.binary64(), generator(quantity.dynamics(), parameters, size, tracked));
        return Cell.envelope(
                flow,
                RationalMatrix.sparse(1, size * (tracked + 2), quantity.row().nonZeros()));
    }

    /** The blocks are c, each {@code s_j}, and r. */
    private static Generator generator(Dynamics dynamics, List<Parameter> parameters, int size, int tracked) {
        List<Rational> centres = parameters.stream().map(Parameter::centre).toList();
        RationalMatrix centre = Generator.of(Parameter.member(dynamics.plant(), parameters, centres), dynamics.dt())
                .min();
        int rest = (tracked + 1) * size;
        var middle = new HashMap<List<Integer>, Rational>();
        var radius = new HashMap<List<Integer>, Rational>();
        for (int block = 0; block <= rest; block += size) {
            for (Entry e : centre.nonZeros()) {
                middle.put(List.of(block + e.row(), block + e.col()), e.value());
            }
        }
        for (int k = 0; k < parameters.size(); k++) {
            Parameter p = parameters.get(k);
            Rational change = p.radius().mul(dynamics.dt());
            if (k < tracked) {
                middle.put(List.of(p.row(), (k + 1) * size + p.col()), change);
            }
            for (int block = k < tracked ? size : 0; block <= rest; block += size) {
                radius.put(List.of(block + p.row(), rest + p.col()), change);
            }
        }
        return new Generator(
                limit(middle, radius, Rational.ONE.neg(), rest + size),
                limit(middle, radius, Rational.ONE, rest + size));
    }

    private static RationalMatrix limit(
            Map<List<Integer>, Rational> middle, Map<List<Integer>, Rational> radius, Rational side, int total) {
        var sum = new HashMap<>(middle);
        radius.forEach((at, value) -> sum.merge(at, value.mul(side), Rational::add));
        return RationalMatrix.sparse(
                total,
                total,
                sum.entrySet().stream()
                        .map(e -> new Entry(e.getKey().get(0), e.getKey().get(1), e.getValue()))
                        .toList());
    }
}
