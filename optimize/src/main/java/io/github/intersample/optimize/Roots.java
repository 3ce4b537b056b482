package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;
import java.util.List;

/**
 * Where a function is zero. Every root in the domain lies in one of these intervals, which each list has in rising order.
 *
 * @param unique intervals that are proved to hold exactly one root each, and no two the same
 * @param undecided intervals that may hold any number: around a multiple root, a pole or a kink, at an end of the domain
 *     that is a root to within rounding, or where the budget ran out
 * @param <I> the interval type
 */
public record Roots<I extends Enclosure<I>>(List<I> unique, List<I> undecided) {
    /** Makes a result from copies of the lists. */
    public Roots {
        unique = List.copyOf(unique);
        undecided = List.copyOf(undecided);
    }

    /** Tells whether the unique roots are proved to be all there are. */
    public boolean isComplete() {
        return undecided.isEmpty();
    }
}
