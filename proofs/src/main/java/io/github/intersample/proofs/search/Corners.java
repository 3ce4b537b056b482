package io.github.intersample.proofs.search;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Cell;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds a few corners of a box among which one is the worst at every doubtful time, so that ties and borderline values
 * of the box become those of single samples.
 */
final class Corners {
    private static final int MOST_UNKNOWN_SIGNS = 3;
    private static final int MOST_CORNERS = 64;
    private static final int MOST_CELLS = 4096;

    private Corners() {}

    static <I extends Enclosure<I>> Optional<Set<List<Rational>>> find(
            Cell<I> envelope, Claim claim, Region region, Doubts doubts) {
        var corners = new LinkedHashSet<List<Rational>>();
        var waiting = new ArrayDeque<>(List.of(envelope));
        for (int cells = 0; !waiting.isEmpty(); cells++) {
            Cell<I> cell = waiting.pop();
            if (!doubts.overlap(cell)) {
                continue;
            }
            if (cell.isLost()
                    || cells > MOST_CELLS
                    || cell.level() > cell.flow().narrowLevel() + 40) {
                return Optional.empty();
            }
            Optional<List<List<Rational>>> found = cell.piece()
                    .flatMap(piece -> worst(cell.flow().bernstein().controls(piece.coefficients()), claim, region));
            if (found.isPresent()) {
                corners.addAll(found.get());
            } else {
                cell.halves().forEach(waiting::push);
            }
        }
        return corners.size() > MOST_CORNERS ? Optional.empty() : Optional.of(corners);
    }

    /** A weight whose control values all have one sign keeps it across the cell, and so fixes its component. */
    private static <I extends Enclosure<I>> Optional<List<List<Rational>>> worst(
            IntervalMatrix<I> controls, Claim claim, Region region) {
        I zero = controls.precision().zero();
        var high = new BitSet();
        var unknown = new ArrayList<Integer>();
        for (int j = 0; j < controls.cols(); j++) {
            I weight = controls.get(0, j);
            for (int i = 1; i < controls.rows(); i++) {
                weight = weight.convexHull(controls.get(i, j));
            }
            weight = claim.sign() < 0 ? weight.neg() : weight;
            if (zero.precedes(weight)) {
                high.set(j);
            } else if (!weight.precedes(zero) && !region.isFixed(j)) {
                unknown.add(j);
            }
        }
        if (unknown.size() > MOST_UNKNOWN_SIGNS) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, 1 << unknown.size())
                .mapToObj(bits -> region.corner(
                        j -> high.get(j) || (unknown.contains(j) && ((bits >> unknown.indexOf(j)) & 1) == 1)))
                .toList());
    }
}
