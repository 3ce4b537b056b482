package io.github.intersample.proofs.exact;

import io.github.intersample.interval.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides exactly whether a polynomial passes a limit on [0, 1], by counting its distinct roots. */
public final class Sturm {
    private final Polynomial excess;
    private final List<Polynomial> chain;

    private Sturm(Polynomial excess) {
        this.excess = excess;
        var remainders = new ArrayList<>(List.of(excess));
        Polynomial next = excess.derivative();
        while (next.degree() >= 0) {
            Polynomial previous = remainders.get(remainders.size() - 1);
            Polynomial scaled = next.times(Rational.ONE.div(next.leading().abs()));
            remainders.add(scaled);
            next = previous.divide(scaled).remainder().times(Rational.ONE.neg());
        }
        // Without the common factor, this is a chain of the square-free part, and counts at roots too.
        Polynomial common = remainders.get(remainders.size() - 1);
        chain = remainders.stream().map(p -> p.divide(common).quotient()).toList();
    }

    /** Returns a point of [0, 1] at which the polynomial is above the limit, or nothing if there is none. */
    public static Optional<Rational> pointAbove(Polynomial polynomial, Rational limit) {
        Polynomial excess = polynomial.minus(limit);
        Optional<Rational> end = Stream.of(Rational.ZERO, Rational.ONE)
                .filter(s -> excess.at(s).signum() > 0)
                .findFirst();
        return end.isPresent() || excess.degree() < 2 ? end : new Sturm(excess).interiorPoint();
    }

    private record Span(Rational from, Rational to) {}

    /** The excess is at most 0 at both ends of every waiting span. */
    private Optional<Rational> interiorPoint() {
        var waiting = new ArrayDeque<>(List.of(new Span(Rational.ZERO, Rational.ONE)));
        while (!waiting.isEmpty()) {
            Span span = waiting.remove();
            Rational middle = span.from.add(span.to).scaleB(-1);
            if (excess.at(middle).signum() > 0) {
                return Optional.of(middle);
            }
            boolean endsInRoot = excess.at(span.to).signum() == 0;
            int inside = signChanges(span.from) - signChanges(span.to) - (endsInRoot ? 1 : 0);
            boolean onlyTouches =
                    inside == 1 && !endsInRoot && excess.at(span.from).signum() < 0;
            if (inside > 0 && !onlyTouches) {
                waiting.add(new Span(span.from, middle));
                waiting.add(new Span(middle, span.to));
            }
        }
        return Optional.empty();
    }

    private int signChanges(Rational s) {
        int changes = 0;
        int last = 0;
        for (Polynomial p : chain) {
            int sign = p.at(s).signum();
            if (sign != 0) {
                changes += sign == -last ? 1 : 0;
                last = sign;
            }
        }
        return changes;
    }
}
