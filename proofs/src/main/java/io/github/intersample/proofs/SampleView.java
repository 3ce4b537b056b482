package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.kernel.SampleBlock;
import java.util.Arrays;

/** The user's samples as the kernels read them: with a disturbance, each has a last component of 1. */
record SampleView(Samples samples, int width) implements SampleBlock {
    @Override
    public int size() {
        return samples.size();
    }

    @Override
    public void approximate(int component, int from, int count, double[] into) {
        if (component < samples.width()) {
            samples.approximate(component, from, count, into);
        } else {
            Arrays.fill(into, 0, count, 1);
        }
    }

    @Override
    public Rational exact(int sample, int component) {
        return component < samples.width() ? samples.exact(sample, component) : Rational.ONE;
    }
}
