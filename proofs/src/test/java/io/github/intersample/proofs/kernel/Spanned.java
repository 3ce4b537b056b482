package io.github.intersample.proofs.kernel;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Samples;
import java.util.List;

/** The kernels' inputs, from what is short to write. */
final class Spanned {
    private Spanned() {}

    /** Takes a row for each control value. */
    static Rows.Span span(Rational from, Rational to, IntervalMatrix<Interval> controls) {
        return new Rows.Span(from, to, controls.transpose(), List.of(), List.of());
    }

    static SampleBlock block(Samples samples) {
        return new SampleBlock() {
            @Override
            public int size() {
                return samples.size();
            }

            @Override
            public int width() {
                return samples.width();
            }

            @Override
            public void approximate(int component, int from, int count, double[] into) {
                samples.approximate(component, from, count, into);
            }

            @Override
            public Rational exact(int sample, int component) {
                return samples.exact(sample, component);
            }
        };
    }
}
