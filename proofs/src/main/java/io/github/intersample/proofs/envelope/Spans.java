package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.model.Bounds;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** A union of closed spans of the hold. Immutable. */
public final class Spans {
    public static final Spans WHOLE_HOLD = from(Rational.ZERO);

    /** From each start to its end. No two touch. */
    private final NavigableMap<Rational, Rational> spans;

    private Spans(NavigableMap<Rational, Rational> spans) {
        this.spans = spans;
    }

    /** Returns the hold from a time on, which is nothing from its end. */
    public static Spans from(Rational start) {
        return of(start.equals(Rational.ONE) ? List.of() : List.of(new Bounds(start, Rational.ONE)));
    }

    public static Spans of(List<Bounds> parts) {
        var spans = new TreeMap<Rational, Rational>();
        for (Bounds part :
                parts.stream().sorted(Comparator.comparing(Bounds::min)).toList()) {
            boolean joins = !spans.isEmpty() && spans.lastEntry().getValue().compareTo(part.min()) >= 0;
            spans.merge(joins ? spans.lastKey() : part.min(), part.max(), Rational::max);
        }
        return new Spans(spans);
    }

    public boolean overlap(Rational from, Rational to) {
        Map.Entry<Rational, Rational> last = spans.lowerEntry(to);
        return last != null && last.getValue().compareTo(from) > 0;
    }

    public boolean cover(Rational from, Rational to) {
        Map.Entry<Rational, Rational> last = spans.floorEntry(from);
        return last != null && last.getValue().compareTo(to) >= 0;
    }

    /** Clips each of some pieces. */
    public <I extends Enclosure<I>> List<Piece<I>> clip(List<Piece<I>> pieces) {
        return pieces.stream().flatMap(piece -> clip(piece).stream()).toList();
    }

    /** Returns the least part of a piece that holds all of these within it, or the whole if it offers finer ones. */
    public <I extends Enclosure<I>> Optional<Piece<I>> clip(Piece<I> piece) {
        if (this == WHOLE_HOLD || piece.finer().isPresent()) {
            return Optional.of(piece);
        }
        if (!overlap(piece.from(), piece.to())) {
            return Optional.empty();
        }
        Map.Entry<Rational, Rational> before = spans.floorEntry(piece.from());
        boolean inside = before != null && before.getValue().compareTo(piece.from()) > 0;
        Rational from = inside ? piece.from() : Objects.requireNonNull(spans.higherKey(piece.from()));
        Rational to = Objects.requireNonNull(spans.lowerEntry(piece.to())).getValue();
        return Optional.of(piece.part(from, to.min(piece.to())));
    }
}
