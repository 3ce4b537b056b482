package io.github.intersample.testkit;

import io.github.intersample.interval.BigInterval;
import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * The two laws of an interval function, as jqwik properties that a test class inherits by implementing this. For a
 * function of several arguments, call the static assertions from a property of your own.
 */
public interface IntervalFunctionProperties {
    /** Computes the function under test. */
    Interval apply(Interval x);

    /**
     * Encloses the true value at a point narrowly, best by another formula; the empty set outside the domain.
     *
     * @param x a point with 60 digits to compute in
     */
    BigInterval reference(BigInterval x);

    /** Returns the arguments to try. */
    default Interval domain() {
        return Interval.ENTIRE;
    }

    /** Returns the cases of both properties. */
    @Provide
    default Arbitrary<Nest> nests() {
        return IntervalArbitraries.nestsWithin(domain());
    }

    /** The result for an interval holds the true value at each member. */
    @Property
    default void containsTheTrueValue(@ForAll("nests") Nest x) {
        // A hull is exact and has the precision of its receiver, so the point keeps all its digits.
        BigInterval exact = Precision.digits(800).enclose(x.member());
        BigInterval point = Precision.digits(60).empty().convexHull(exact);
        assertContains(apply(x.inner()), reference(point));
    }

    /** A smaller argument never gives a larger result. */
    @Property
    default void isInclusionMonotone(@ForAll("nests") Nest x) {
        assertMonotone(apply(x.inner()), apply(x.outer()));
    }

    /**
     * Fails if the result certainly misses the true value, which lies in the reference. The narrower that is, the smaller
     * the faults that show. An empty reference says that there is no value, and passes.
     */
    static void assertContains(Enclosure<?> result, Enclosure<?> reference) {
        Precision<BigInterval> exact = Precision.digits(Precision.MAX_DIGITS);
        if (!reference.isEmpty() && exact.enclose(result).disjoint(exact.enclose(reference))) {
            throw new AssertionError("the result " + result + " misses the true value in " + reference.toString(25));
        }
    }

    /** Fails unless the result for an inner argument lies within that for an outer one. */
    static <I extends Enclosure<I>> void assertMonotone(I ofInner, I ofOuter) {
        if (!ofInner.subset(ofOuter)) {
            throw new AssertionError(
                    "the inner argument gives " + ofInner + ", which is not within the outer's " + ofOuter);
        }
    }
}
