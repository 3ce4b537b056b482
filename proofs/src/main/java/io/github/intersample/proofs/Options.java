package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.search.Settings;
import java.util.function.DoubleConsumer;

/** Settings of a verifier. Immutable: start from {@link #defaults} and change with the {@code with} methods. */
public final class Options {
    private static final int MOST_DIGITS = 5000;

    private final Rational eps;
    private final Rational tolerance;
    private final int maxDigits;

    private final DoubleConsumer progress;

    private Options(Rational eps, Rational tolerance, int maxDigits, DoubleConsumer progress) {
        this.progress = progress;
        this.eps = eps;
        this.tolerance = tolerance;
        this.maxDigits = maxDigits;
    }

    /** Returns eps 1e-6, tolerance 0 and at most 256 digits. */
    public static Options defaults() {
        return new Options(Rational.ONE.div(Rational.of(1_000_000)), Rational.ZERO, 256, fraction -> {});
    }

    /**
     * Sets the width of a worst value, relative to the larger of it and the bound (of it and 1 where the bound is 0).
     * It never limits a verdict.
     */
    public Options withEps(Rational eps) {
        if (eps.signum() <= 0) {
            throw new IllegalArgumentException("eps must be above 0, but is " + eps);
        }
        return new Options(eps, tolerance, maxDigits, progress);
    }

    /** Widens every bound by this amount. */
    public Options withTolerance(Rational tolerance) {
        if (tolerance.signum() < 0) {
            throw new IllegalArgumentException("the tolerance must not be negative, but is " + tolerance);
        }
        return new Options(eps, tolerance, maxDigits, progress);
    }

    /** Caps the decimal digits of a high-precision rerun, from 1 to 5,000. With 16 or fewer there is no rerun. */
    public Options withMaxDigits(int maxDigits) {
        if (maxDigits < 1 || maxDigits > MOST_DIGITS) {
            throw new IllegalArgumentException("the most digits must be from 1 to 5,000, but is " + maxDigits);
        }
        return new Options(eps, tolerance, maxDigits, progress);
    }

    /** Sets who is told, from the verifying thread, how far the present pass of long work has come, from 0 to 1. */
    public Options withProgress(DoubleConsumer progress) {
        return new Options(eps, tolerance, maxDigits, progress);
    }

    Settings settings() {
        return new Settings(eps, tolerance, maxDigits, progress);
    }

    /** Returns the relative width of a worst value. */
    public Rational eps() {
        return eps;
    }

    /** Returns the amount by which every bound is widened. */
    public Rational tolerance() {
        return tolerance;
    }

    /** Returns the cap on the digits of a rerun. */
    public int maxDigits() {
        return maxDigits;
    }
}
