package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.floating.CompensatedProduct;
import io.github.intersample.proofs.floating.Linearization;
import io.github.intersample.proofs.floating.Sparse;
import io.github.intersample.proofs.floating.Up;
import io.github.intersample.proofs.model.Element;
import io.github.intersample.proofs.model.Expression;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Expands a matrix of expressions to first order, on any box of parameters. Thread-safe. */
public final class Linearizer {
    /** An entry with its derivative by each parameter that occurs in it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Differentiated(Element entry, int[] parameters, List<Expression> derivatives) {}

    private final RationalMatrix exact;
    private final Sparse numbers;
    private final Sparse magnitudes;
    private final List<Differentiated> entries;
    private final int[] tracked;

    /** Takes, in rising order, the parameters that get a slope. The others count as a rest. */
    public Linearizer(ParametricMatrix matrix, int[] tracked) {
        this.tracked = tracked;
        exact = matrix.numbers();
        numbers = round(Rational::toDoubleDown);
        // An ulp is at most 2^-52 of this, for a subnormal number too.
        magnitudes = numbers.map((i, j, down) -> Math.abs(down) + Double.MIN_NORMAL);
        entries = matrix.varying().stream()
                .map(entry -> {
                    int[] parameters = entry.value().parameters().stream().toArray();
                    return new Differentiated(
                            entry,
                            parameters,
                            Arrays.stream(parameters)
                                    .mapToObj(entry.value()::derivative)
                                    .toList());
                })
                .toList();
    }

    private Sparse round(ToDoubleFunction<Rational> rounding) {
        // A large plant has few different numbers.
        var rounded = new HashMap<Rational, Double>();
        var matrix = new Sparse.Builder(exact.rows(), exact.cols());
        for (int i = 0; i < exact.rows(); i++) {
            for (Entry e : exact.nonZeros(i)) {
                matrix.add(i, e.col(), rounded.computeIfAbsent(e.value(), value -> {
                    double result = rounding.applyAsDouble(value);
                    // A number past the largest double rounds down to it.
                    return result == Double.MAX_VALUE ? Double.POSITIVE_INFINITY : result;
                }));
            }
        }
        return matrix.build();
    }

    /** Returns the product with a matrix of finite doubles that has no parameters, to about twice their digits. */
    CompensatedProduct compensated() {
        return new CompensatedProduct(
                numbers,
                round(value -> value.sub(Rational.of(value.toDoubleDown())).toDoubleDown()));
    }

    /**
     * Expands on a box. By the mean value theorem, an entry differs from its value at the centre by the sum of its
     * derivatives somewhere in the box times the parameters' offsets.
     */
    public Linearization on(Region box) {
        var centre = builder();
        var rest = builder();
        List<Sparse.Builder> slopes =
                Stream.generate(this::builder).limit(tracked.length).toList();
        var ranges = new HashMap<Integer, Interval>();
        var middles = new HashMap<Integer, Interval>();
        IntFunction<Interval> anywhere =
                j -> ranges.computeIfAbsent(j, k -> box.get(k).enclose(Precision.binary64()));
        IntFunction<Interval> middle =
                j -> middles.computeIfAbsent(j, k -> Interval.of(box.get(k).centre()));
        for (Differentiated at : entries) {
            Element entry = at.entry;
            Interval value = entry.value().enclose(Precision.binary64(), middle);
            double error = value.rad();
            for (int k = 0; k < at.parameters.length; k++) {
                Interval radius = Interval.of(box.get(at.parameters[k]).radius());
                Expression derivative = at.derivatives.get(k);
                Interval change =
                        derivative.enclose(Precision.binary64(), anywhere).mul(radius);
                int block = Arrays.binarySearch(tracked, at.parameters[k]);
                if (block >= 0) {
                    double slope = derivative
                            .enclose(Precision.binary64(), middle)
                            .mul(radius)
                            .mid();
                    slopes.get(block).add(entry.row(), entry.col(), slope);
                    change = change.sub(Interval.point(slope));
                }
                error += change.mag();
            }
            centre.add(entry.row(), entry.col(), value.mid());
            rest.add(entry.row(), entry.col(), Up.of(error));
        }
        Sparse varying = centre.build();
        return new Linearization(
                numbers.add(varying),
                magnitudes.add(varying.abs()),
                slopes.stream().map(Sparse.Builder::build).toList(),
                rest.build());
    }

    /** Adds to each parameter's total how far it can move the entries on a box, each entry with a weight. */
    public void addInfluence(Region box, Sparse.Mapping weighted, double[] totals) {
        for (Differentiated at : entries) {
            for (int k = 0; k < at.parameters.length; k++) {
                int parameter = at.parameters[k];
                Interval rate = at.derivatives
                        .get(k)
                        .enclose(Precision.binary64(), j -> box.get(j).enclose(Precision.binary64()));
                double change = rate.mag() * box.get(parameter).radius().toDoubleUp();
                totals[parameter] += weighted.apply(at.entry.row(), at.entry.col(), change);
            }
        }
    }

    private Sparse.Builder builder() {
        return new Sparse.Builder(exact.rows(), exact.cols());
    }
}
