package io.github.intersample.proofs.kernel;

import io.github.intersample.interval.Rational;
import java.util.List;
import java.util.stream.IntStream;

/** A block of samples, as doubles in bulk and exactly on demand. */
public interface SampleBlock {
    int size();

    /** Returns the number of components of a sample. */
    int width();

    /** Writes one component of some samples. Each double is infinite, or within one ulp of the exact number. */
    void approximate(int component, int from, int count, double[] into);

    Rational exact(int sample, int component);

    /** Returns one whole sample exactly. */
    default List<Rational> exact(int sample) {
        return IntStream.range(0, width()).mapToObj(j -> exact(sample, j)).toList();
    }
}
