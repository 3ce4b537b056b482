package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Affine;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.model.Region;
import io.github.intersample.proofs.search.ParameterSplitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * How a constrained quantity, turned so that its bound is an upper one, depends on the variables as a hold goes on. The
 * pieces tile the hold, and each column of theirs is one of {@link InstantWeights}.
 */
interface Response {
    /** Returns the pieces of one member of the plant, computed at a precision. */
    List<Piece<Interval>> of(List<Rational> member, Precision<?> precision);

    /** Returns the parameters, unless none can move the quantity. */
    default Optional<Uncertainty> uncertainty(Space space) {
        return Optional.empty();
    }

    /**
     * The parameters of a response.
     *
     * @param tracked those that the pieces have slopes for
     * @param pieces encloses all members within a box, from the start of the hold to a time
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Uncertainty(
            Region whole,
            int[] tracked,
            ParameterSplitter splitter,
            BiFunction<Region, Rational, List<Piece<Interval>>> pieces) {}

    /**
     * Rearranges a piece of the engine's.
     *
     * @param places where the weights of the variables and the signals are
     * @param one where the weight of the number 1 is, or -1
     * @param disturbance where the most that the disturbance adds is, or -1
     * @param sign -1 to turn the quantity
     */
    static Piece<Interval> arrange(Piece<?> piece, int[] places, int one, int disturbance, int sign) {
        var blocks = new ArrayList<IntervalMatrix<Interval>>();
        for (IntervalMatrix<?> given : piece.coefficients().blocks()) {
            IntervalMatrix<Interval> block = IntervalMatrix.of(Precision.binary64(), given);
            blocks.add(IntervalMatrix.of(Precision.binary64(), places.length + 1, block.cols(), (i, k) -> {
                int place = i < places.length ? places[i] : one;
                Interval weight = place < 0 ? Interval.ZERO : block.get(place, k);
                Interval turned = sign < 0 ? weight.neg() : weight;
                return i < places.length || disturbance < 0 ? turned : turned.add(block.get(disturbance, k));
            }));
        }
        return new Piece<>(piece.from(), piece.to(), new Affine<>(blocks));
    }

    /** Encloses the weights at a time, from pieces without slopes. */
    static InstantWeights at(List<Piece<Interval>> pieces, Rational time, int size) {
        return InstantWeights.of(Piece.at(pieces, time).hull(), 0, size);
    }

    /** Returns the weights at the end of the hold, at half of it and so on, to well within the first piece. */
    static List<InstantWeights> atHalvings(List<Piece<Interval>> pieces, int size) {
        Rational earliest = pieces.get(0).to().scaleB(-3);
        return Stream.iterate(Rational.ONE, time -> time.compareTo(earliest) >= 0, time -> time.scaleB(-1))
                .map(time -> at(pieces, time, size))
                .toList();
    }
}
