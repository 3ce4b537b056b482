package io.github.intersample.proofs.floating;

import java.util.Optional;

/** Bounds a vector that is bounded by a known part plus a small multiple of itself. */
public final class SmallGain {
    /** Enough to reach the margin where each round gains a quarter. */
    private static final int ROUNDS = 24;

    private static final double MARGIN = 1 + 0x1p-6;

    private SmallGain() {}

    /**
     * Finds a positive {@code z} that is proved to be strictly above {@code base + gain z}. The spectral radius of the
     * gain is then below 1, so {@code z} is above every finite {@code y} with {@code y <= base + gain y}. No entry of the
     * arguments may be negative.
     */
    public static Optional<double[]> solve(double[] base, double[][] gain) {
        double[] z = base;
        for (int round = 0; round < ROUNDS; round++) {
            double[] next = new double[z.length];
            boolean above = true;
            for (int i = 0; i < z.length; i++) {
                double needed = Up.of(base[i] + Dense.dot(gain[i], z));
                above &= needed < z[i] && z[i] < Double.POSITIVE_INFINITY;
                next[i] = needed * MARGIN;
            }
            if (above) {
                return Optional.of(z);
            }
            z = next;
        }
        return Optional.empty();
    }
}
