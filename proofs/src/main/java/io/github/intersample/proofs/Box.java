package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A range for each component of a vector: bounds on signals, a set of samples or, with equal ends, one sample.
 *
 * @param ranges the ranges, in the order of the components
 */
public record Box(List<Range> ranges) {
    /** Makes a box from a copy of the list. */
    public Box {
        ranges = List.copyOf(ranges);
    }

    /** Returns the box between exactly these doubles, where an infinity on its own side is no bound. */
    public static Box of(double[] min, double[] max) {
        if (min.length != max.length) {
            throw new IllegalArgumentException("there are " + min.length + " minima but " + max.length + " maxima");
        }
        return new Box(IntStream.range(0, min.length)
                .mapToObj(i -> Range.of(min[i], max[i]))
                .toList());
    }

    /** Returns the box that holds one vector. */
    public static Box point(List<Rational> values) {
        return new Box(values.stream().map(value -> Range.of(value, value)).toList());
    }

    /** Returns the box that holds the vector of exactly these doubles. */
    public static Box point(double... values) {
        return point(Arrays.stream(values).mapToObj(Rational::of).toList());
    }

    /** Returns the box that bounds nothing. */
    public static Box all(int size) {
        return new Box(Collections.nCopies(size, Range.ALL));
    }

    /** Returns the number of components. */
    public int size() {
        return ranges.size();
    }

    /** Tells whether the box holds exactly one vector. */
    public boolean isPoint() {
        return ranges.stream().allMatch(Range::isPoint);
    }
}
