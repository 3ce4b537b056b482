package io.github.intersample.proofs.envelope;

import io.github.intersample.proofs.floating.Sparse;
import io.github.intersample.proofs.floating.Up;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Bounds the sum of the moving components' magnitudes, which grows at most by the largest column sum of the comparison
 * matrix. This serves compartments and other plants that conserve what flows through them, at any size.
 */
final class SumOfMagnitudes implements Growth {
    private final Generator generator;
    private final double rate;

    /** What a unit of each component adds to the sum: 1 if it moves, and otherwise all that it feeds in a hold. */
    private final double[] shares;

    private SumOfMagnitudes(Generator generator, double rate, double[] shares) {
        this.generator = generator;
        this.rate = rate;
        this.shares = shares;
    }

    static Optional<SumOfMagnitudes> find(Flow flow) {
        Sparse columns = LogarithmicNorm.comparison(flow).transpose();
        double[] shares = new double[columns.rows()];
        Arrays.fill(shares, 1);
        double[] sums = LogarithmicNorm.upperSums(columns, shares);
        for (int c : flow.generator.constant) {
            shares[c] = sums[c];
        }
        double rate =
                Arrays.stream(flow.generator.moving).mapToDouble(j -> sums[j]).reduce(0, Math::max);
        return rate < Double.POSITIVE_INFINITY
                ? Optional.of(new SumOfMagnitudes(flow.generator, rate, shares))
                : Optional.empty();
    }

    @Override
    public double rate() {
        return rate;
    }

    /** Returns the sum, and then the magnitude of each constant component. */
    @Override
    public double[] gauge(Probe start) {
        double[] gauge = start.magnitudesAt(generator.constant, 1);
        for (int k = 0; k < start.places().length; k++) {
            gauge[0] += start.magnitude(k) * shares[start.places()[k]];
        }
        gauge[0] = Up.of(gauge[0]);
        return gauge;
    }

    @Override
    public double[] weigh(double[] areas, double crest) {
        double largest = 0;
        double sum = 0;
        for (int i : generator.moving) {
            largest = Math.max(largest, areas[i]);
            sum += areas[i];
        }
        return DoubleStream.concat(
                        DoubleStream.of(Up.of(Math.min(sum, crest * largest))),
                        Arrays.stream(generator.constant).mapToDouble(c -> areas[c]))
                .toArray();
    }
}
