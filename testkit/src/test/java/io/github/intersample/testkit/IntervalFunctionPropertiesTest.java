package io.github.intersample.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.BigInterval;
import io.github.intersample.interval.Interval;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Group;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.PerProperty;

class IntervalFunctionPropertiesTest {
    @Group
    @PropertyDefaults(tries = 200)
    @SuppressWarnings("ClassCanBeStatic") // A group is an inner class.
    class Hypotenuse implements IntervalFunctionProperties {
        @Override
        public Interval apply(Interval x) {
            return x.sqr().add(Interval.ONE).sqrt();
        }

        @Override
        public BigInterval reference(BigInterval x) {
            return x.mul(x).add(x.precision().one()).sqrt();
        }
    }

    /** Takes the square at the ends alone, and rounds to nearest. */
    @Group
    @SuppressWarnings("ClassCanBeStatic")
    class CarelessSquare implements IntervalFunctionProperties {
        @Override
        public Interval apply(Interval x) {
            return Interval.point(x.inf() * x.inf()).convexHull(Interval.point(x.sup() * x.sup()));
        }

        @Override
        public BigInterval reference(BigInterval x) {
            return x.sqr();
        }

        @Override
        public Interval domain() {
            return Interval.of(-10, 10);
        }

        @Override
        @Property(seed = "1")
        @PerProperty(Misses.class)
        public void containsTheTrueValue(@ForAll("nests") Nest x) {
            IntervalFunctionProperties.super.containsTheTrueValue(x);
        }

        @Override
        @Property(seed = "2")
        @PerProperty(ShrinksToQuarters.class)
        public void isInclusionMonotone(@ForAll("nests") Nest x) {
            IntervalFunctionProperties.super.isInclusionMonotone(x);
        }
    }

    static final class Misses extends Falsified {
        @Override
        protected void check(Object shrunk, Throwable failure) {
            assertTrue(failure.getMessage().contains("misses the true value"), failure::getMessage);
        }
    }

    static final class ShrinksToQuarters extends Falsified {
        @Override
        protected void check(Object shrunk, Throwable failure) {
            Interval quarters = ((Nest) shrunk).outer().scaleB(2);
            assertTrue(quarters.floor().equals(quarters), shrunk::toString);
        }
    }

    @Provide
    Arbitrary<Interval> intervals() {
        return IntervalArbitraries.intervals().filter(x -> !x.isEmpty());
    }

    @Property(seed = "3", tries = 300)
    void membersAreMembers(@ForAll("intervals") Interval x) {
        assertTrue(IntervalArbitraries.membersOf(x).sampleStream().limit(5).allMatch(x::contains));
    }
}
