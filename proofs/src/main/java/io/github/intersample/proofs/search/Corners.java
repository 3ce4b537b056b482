package io.github.intersample.proofs.search;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.envelope.Envelope;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.envelope.Spans;
import io.github.intersample.proofs.model.Region;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Finds a few corners of a box among which one is the worst at every doubtful time, so that ties and borderline values
 * of the box become those of single samples.
 */
final class Corners {
    // Each corner may cost reruns, so there must be few.
    private static final int MOST_UNKNOWN_SIGNS = 3;
    private static final int MOST_CORNERS = 64;
    private static final int MOST_PIECES = 4096;
    private static final int MOST_FACTORS = 128;

    private Corners() {}

    static void apply(Question question) {
        if (question.start().isPoint()
                || question.start().factors().size() > MOST_FACTORS
                || question.quantity().isDisturbed()) {
            return;
        }
        for (Inquiry inquiry : question.open()) {
            find(question, inquiry)
                    .flatMap(corners -> corners.stream()
                            .map(high -> Region.point(question.start().corner(question.samples(), high)))
                            .map(corner -> Decider.decide(inquiry.constraint, corner, inquiry.tight))
                            .reduce((a, b) -> a.union(b, inquiry.constraint)))
                    .ifPresent(inquiry::advance);
        }
    }

    private static Optional<Set<BitSet>> find(Question question, Inquiry inquiry) {
        RationalMatrix probes = question.start().probes();
        // Weights that are exactly zero at the start keep that zero only in a Taylor polynomial.
        Piece<Interval> first = question.quantity().taylor(Precision.binary64(), question.parameters(), probes, 0);
        var waiting = new ArrayDeque<Piece<Interval>>();
        inquiry.doubts().clip(first).ifPresent(waiting::add);
        Envelope<Interval> later = question.quantity().envelope(question.parameters(), probes, question.effort());
        Spans after = Spans.from(first.to());
        while (later.hasNext() && waiting.size() <= MOST_PIECES) {
            after.clip(later.next()).flatMap(inquiry.doubts()::clip).ifPresent(waiting::add);
        }
        var corners = new LinkedHashSet<BitSet>();
        for (int pieces = 0; !waiting.isEmpty(); pieces++) {
            Piece<Interval> piece = waiting.remove();
            if (pieces + waiting.size() >= MOST_PIECES || !piece.coefficients().isCommon()) {
                return Optional.empty();
            }
            if (inquiry.doubts().overlap(piece.from(), piece.to())
                    && !addWorst(piece.controls().hull(), inquiry.constraint.sign(), corners)) {
                waiting.addAll(piece.halves());
            }
        }
        return corners.size() > MOST_CORNERS ? Optional.empty() : Optional.of(corners);
    }

    /** A weight whose control values all have one sign keeps it across the piece, and so fixes its factor. */
    private static boolean addWorst(IntervalMatrix<Interval> controls, int sign, Set<BitSet> corners) {
        var high = new BitSet();
        var unknown = new ArrayList<Integer>();
        for (int r = 1; r < controls.rows(); r++) {
            Interval weight = controls.get(r, 0);
            for (int i = 1; i < controls.cols(); i++) {
                weight = weight.convexHull(controls.get(r, i));
            }
            weight = sign < 0 ? weight.neg() : weight;
            if (Interval.ZERO.precedes(weight)) {
                high.set(r);
            } else if (!weight.precedes(Interval.ZERO)) {
                unknown.add(r);
            }
        }
        if (unknown.size() > MOST_UNKNOWN_SIGNS) {
            return false;
        }
        for (int bits = 0; bits < 1 << unknown.size(); bits++) {
            var corner = (BitSet) high.clone();
            BitSet.valueOf(new long[] {bits}).stream().forEach(k -> corner.set(unknown.get(k)));
            corners.add(corner);
        }
        return true;
    }
}
