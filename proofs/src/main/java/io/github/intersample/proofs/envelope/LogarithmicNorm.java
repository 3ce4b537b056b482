package io.github.intersample.proofs.envelope;

import io.github.intersample.proofs.floating.Sparse;
import io.github.intersample.proofs.floating.Up;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Bounds the state by comparison with a positive system. Let {@code M+} be M with the magnitudes of its entries off the
 * diagonal. If {@code M+ w <= rate w} for positive weights, a state within {@code w} stays within {@code exp(rate t) w}.
 * This serves diffusion and other positive systems, at any size.
 */
final class LogarithmicNorm implements Growth {
    /** The room in the rate that the constant components use. It costs a factor of 1.6. */
    private static final double ROOM = 0.5;

    private final double rate;

    /** A constant component has the largest weight that keeps the inequality, were it the only one. */
    private final double[] weights;

    private final BitSet constant;

    private LogarithmicNorm(double rate, double[] weights, BitSet constant) {
        this.rate = rate;
        this.weights = weights;
        this.constant = constant;
    }

    /** Bounds {@code M+} for every member, entry by entry. */
    static Sparse comparison(Flow flow) {
        // The radius is at least 2^-52 of the centre, so two more pay for rounding the sum.
        return flow.matrix
                .centre()
                .map((i, j, entry) -> i == j ? entry : Math.abs(entry))
                .add(flow.radius
                        .get()
                        .add(flow.matrix.magnitude().times(0x1p-51))
                        .up());
    }

    /** Bounds each entry of a matrix times weights that are not negative. */
    static double[] upperSums(Sparse matrix, double[] weights) {
        double[] sums = matrix.apply(weights);
        double[] sizes = matrix.abs().apply(weights);
        Arrays.setAll(sums, i -> Math.nextUp(sums[i] + Up.of(Up.gamma(matrix.count(i)) * sizes[i])));
        return sums;
    }

    /** Tries the balanced units and the user's, in which a maximum principle often shows. */
    static Optional<LogarithmicNorm> find(Flow flow) {
        Sparse comparison = comparison(flow);
        double[] ones = new double[flow.generator.size()];
        Arrays.fill(ones, 1);
        return Stream.of(flow.generator.weights, ones)
                .map(weights -> of(flow.generator, comparison, weights.clone()))
                .filter(norm -> norm.rate < Double.POSITIVE_INFINITY)
                .min(Comparator.comparingDouble(LogarithmicNorm::rate));
    }

    private static LogarithmicNorm of(Generator generator, Sparse comparison, double[] weights) {
        var constant = new BitSet();
        for (int c : generator.constant) {
            constant.set(c);
            weights[c] = 0;
        }
        raiseSources(generator, comparison, weights);
        double[] sums = upperSums(comparison, weights);
        double rate = 0;
        for (int i : generator.moving) {

            rate = Math.max(rate, Math.nextUp(sums[i] / weights[i]));
        }
        double roomy = rate + ROOM;
        for (int c : generator.constant) {
            weights[c] = 0x1p400;
        }
        comparison.forEach((i, j, entry) -> {
            if (constant.get(j)) {
                double room = Math.nextDown(Math.nextDown(roomy * weights[i]) - sums[i]);
                weights[j] = Math.min(weights[j], Math.nextDown(room / entry));
            }
        });
        boolean positive = Arrays.stream(weights).allMatch(weight -> weight > 0 && weight < Double.POSITIVE_INFINITY);
        return new LogarithmicNorm(positive ? roomy : Double.POSITIVE_INFINITY, weights, constant);
    }

    /** A component that no row reads may have any weight, so it gets one that keeps its own rate below 1. */
    private static void raiseSources(Generator generator, Sparse comparison, double[] weights) {
        var read = new BitSet();
        comparison.forEach((i, j, entry) -> read.set(j));
        double[] sums = comparison.apply(weights);
        for (int i : generator.moving) {
            weights[i] = read.get(i) ? weights[i] : Math.max(weights[i], sums[i]);
        }
    }

    @Override
    public double rate() {
        return rate;
    }

    /** Adds the response to the moving components and that to each constant one. */
    @Override
    public double[] gauge(Probe start) {
        double largest = 0;
        double sum = 0;
        for (int k = 0; k < start.places().length; k++) {
            double size = start.magnitude(k) / weights[start.places()[k]];
            if (constant.get(start.places()[k])) {
                sum += size;
            } else {
                largest = Math.max(largest, size);
            }
        }
        return new double[] {Up.of(largest + sum)};
    }

    @Override
    public double[] weigh(double[] areas, double crest) {
        return new double[] {Up.dot(areas, weights)};
    }
}
