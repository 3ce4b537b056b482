package io.github.intersample.proofs.search;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Cell;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The spans of the hold in which the worst value may still lie, so that a rerun looks nowhere else. */
final class Doubts {
    static final Doubts WHOLE_HOLD = new Doubts(new TreeMap<>(Map.of(Rational.ZERO, Rational.ONE)));

    private final NavigableMap<Rational, Rational> spans;

    private Doubts(NavigableMap<Rational, Rational> spans) {
        this.spans = spans;
    }

    /** Collects cells that do not overlap. */
    static Doubts of(Stream<Cell<?>> cells) {
        var spans = new TreeMap<Rational, Rational>();
        cells.forEach(cell -> spans.put(cell.from(), cell.to()));
        return new Doubts(spans);
    }

    boolean overlap(Cell<?> cell) {
        Map.Entry<Rational, Rational> last = spans.lowerEntry(cell.to());
        return last != null && last.getValue().compareTo(cell.from()) > 0;
    }

    boolean cover(Cell<?> cell) {
        Map.Entry<Rational, Rational> last = spans.floorEntry(cell.from());
        return last != null && last.getValue().compareTo(cell.to()) >= 0;
    }
}
