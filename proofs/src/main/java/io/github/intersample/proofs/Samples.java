package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;

/**
 * A block of samples, each the states followed by the inputs. The verifier works on nearby doubles, allows for their
 * rounding, and asks for the exact numbers only where that does not settle a sample.
 */
public interface Samples {
    /** Returns the number of samples. */
    int size();

    /** Returns the number of components of a sample. */
    int width();

    /**
     * Writes one component of {@code count} samples, from sample {@code from} on, to the start of {@code into}.
     *
     * <p>Every proof rests on this promise: each double is infinite, or within one ulp of the exact number.
     * Rounding to nearest keeps it.
     */
    void approximate(int component, int from, int count, double[] into);

    /** Returns one component of one sample exactly. Both count from 0. */
    Rational exact(int sample, int component);

    /**
     * Views an array with one row for each sample as exactly those doubles. It must not change while in use.
     *
     * @throws IllegalArgumentException if the rows differ in length
     */
    static Samples ofRows(double[][] rows) {
        return new ArraySamples(rows, true);
    }

    /**
     * Views an array with one row for each component as exactly those doubles, which is the faster layout. It must not
     * change while in use.
     *
     * @throws IllegalArgumentException if the components differ in length
     */
    static Samples ofColumns(double[][] columns) {
        return new ArraySamples(columns, false);
    }
}
