package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;
import org.jspecify.annotations.Nullable;

/** The function at one point. Neighbouring cells share it, so each enclosure is computed at most once. */
final class Sample<I extends Enclosure<I>> {
    private final SmoothFunction<I> f;
    private final I point;
    private final I value;
    private @Nullable I slope;

    Sample(SmoothFunction<I> f, I point) {
        this.f = f;
        this.point = point;
        this.value = f.value(point);
    }

    I point() {
        return point;
    }

    /** Encloses the value; the whole line if there is none. */
    I value() {
        return HalfLines.orEntire(value);
    }

    I slope() {
        if (slope == null) {
            slope = HalfLines.orEntire(f.slope(point));
        }
        return slope;
    }

    /** Tells whether the function may be defined here but has no finite upper bound. */
    boolean overflows() {
        return !value.isEmpty() && !HalfLines.isBoundedAbove(value);
    }

    /** Returns the sample that proves the higher value; this one in a tie. */
    Sample<I> higher(Sample<I> other) {
        return HalfLines.from(value).subset(HalfLines.from(other.value)) ? this : other;
    }
}
