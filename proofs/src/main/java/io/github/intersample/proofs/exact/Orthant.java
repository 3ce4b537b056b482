package io.github.intersample.proofs.exact;

import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.envelope.Generator;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;

/**
 * The signs that the weights {@code h exp(M t)} keep for all time, as they do in a positive system such as a chain of
 * tanks. If turning some components round leaves h and every entry of M off its diagonal not negative, the exponential
 * has no negative entry, since {@code M + c I} has none for a large c.
 */
public final class Orthant {
    private Orthant() {}

    /** Returns the sign of each weight, for every M within the limits, if the pattern of signs fixes them all. */
    public static Optional<int[]> signs(Generator generator, RationalMatrix row) {
        int[] signs = new int[generator.size()];
        var waiting = new ArrayDeque<Integer>();
        for (Entry e : row.nonZeros(0)) {
            signs[e.col()] = e.value().signum();
            waiting.add(e.col());
        }
        while (!waiting.isEmpty()) {
            int i = waiting.remove();
            for (RationalMatrix limit : List.of(generator.min(), generator.max())) {
                for (Entry e : limit.nonZeros(i)) {
                    int sign = signs[i] * e.value().signum();
                    if (signs[e.col()] == 0) {
                        signs[e.col()] = sign;
                        waiting.add(e.col());
                    } else if (e.col() != i && signs[e.col()] != sign) {
                        return Optional.empty();
                    }
                }
            }
        }
        return Optional.of(signs);
    }
}
