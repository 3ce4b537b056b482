package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;

/** The stretch between two samples. */
record Span<I extends Enclosure<I>>(Sample<I> left, Sample<I> right) {
    I interval() {
        return left.point().convexHull(right.point());
    }

    I width() {
        return right.point().sub(left.point());
    }

    /** Encloses the larger of the two end values. */
    I endMaximum() {
        return left.value().max(right.value());
    }

    Sample<I> higherEnd() {
        return left.higher(right);
    }

    boolean isInterior(I point) {
        return point.isSingleton() && left.point().strictPrecedes(point) && point.strictPrecedes(right.point());
    }

    /** Chooses a point of the span near the guess, which may be anything. */
    I pointNear(I guess) {
        return guess.isCommonInterval()
                ? guess.midPoint().max(left.point()).min(right.point())
                : interval().midPoint();
    }
}
