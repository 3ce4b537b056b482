package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;

/** The function {@code -f}, whose maximum gives the minimum of {@code f}. */
record Negation<I extends Enclosure<I>>(SmoothFunction<I> f) implements SmoothFunction<I> {
    @Override
    public I value(I t) {
        return f.value(t).neg();
    }

    @Override
    public I slope(I t) {
        return f.slope(t).neg();
    }

    @Override
    public I curvature(I t) {
        return f.curvature(t).neg();
    }
}
