package io.github.intersample.proofs.search;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Piece;
import java.util.BitSet;
import java.util.List;

/** Reads bounds on a signed quantity off the pieces of an envelope. */
public interface Readout<I extends Enclosure<I>> {
    /**
     * The worst value at one time. Its lower end is attained.
     *
     * @param high the factors of the start that are at their maximum
     * @param member the slopes whose parameters are at their maximum; the others are at their minimum
     */
    record Candidate<I extends Enclosure<I>>(I value, long hold, Rational time, BitSet high, BitSet member) {}

    /** What can tighten the bound on a piece. */
    enum Next {
        HALVE,
        OPTIMIZE,
        NOTHING
    }

    /** Bounds on one piece: the quantity stays below the upper end of {@code upper}. */
    record Estimate<I extends Enclosure<I>>(I upper, List<Candidate<I>> candidates, Next next) {
        /** Halving brings the bound down to the values at the ends, and is of no use once it is within their width. */
        public static <I extends Enclosure<I>> Estimate<I> of(
                I upper, Candidate<I> first, Candidate<I> last, boolean uncertain) {
            I ends = first.value.max(last.value);
            I width = ends.supPoint().sub(ends.infPoint()).scaleB(uncertain ? -2 : 0);
            boolean gains = upper.isCommonInterval()
                    && ends.isCommonInterval()
                    && !upper.supPoint().sub(ends.supPoint()).precedes(width);
            return new Estimate<>(upper, List.of(first, last), gains ? Next.HALVE : Next.NOTHING);
        }
    }

    /** Takes a value that is attained somewhere, below which nothing needs to be accurate. */
    Estimate<I> estimate(Piece<I> piece, I attained);

    Candidate<I> read(Piece<I> piece, Rational time);

    /** Does what {@link Next#OPTIMIZE} offered. */
    default Estimate<I> optimize(Piece<I> piece) {
        throw new IllegalStateException("no optimization was offered");
    }

    /** Returns the start at which a candidate is attained. */
    List<Rational> sample(Candidate<I> candidate);

    /** Tells whether the quantity may jump at this time, so that the end of a piece is no witness there. */
    default boolean jumpsAt(Rational time) {
        return false;
    }
}
