package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;

/**
 * Type 3: {@code f(t) + most (t - a) (b - t) / 2}. On {@code [a, b]} it is concave and at least {@code f}, if
 * {@code most} is not negative and bounds the curvature of {@code f} from above.
 */
record ConcaveOverestimator<I extends Enclosure<I>>(SmoothFunction<I> f, I a, I b, I most)
        implements SmoothFunction<I> {
    @Override
    public I value(I t) {
        return f.value(t).add(most.mul(t.sub(a)).mul(b.sub(t)).scaleB(-1));
    }

    @Override
    public I slope(I t) {
        return f.slope(t).add(most.mul(a.sub(t).add(b.sub(t))).scaleB(-1));
    }

    @Override
    public I curvature(I t) {
        return f.curvature(t).sub(most);
    }
}
