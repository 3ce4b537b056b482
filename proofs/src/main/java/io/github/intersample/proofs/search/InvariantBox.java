package io.github.intersample.proofs.search;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.exact.Echelon;
import io.github.intersample.proofs.model.Bounds;
import io.github.intersample.proofs.model.Element;
import io.github.intersample.proofs.model.Expression;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds a box, possibly open on some sides, that holds the start and that the plant never leaves. By the comparison
 * principle it is enough that on each side the flow does not point outwards, for every member. That settles a positive
 * system at a bound of 0, a box that flows inwards, and lags that settle onto their bound. Used once.
 */
public final class InvariantBox {
    /** The end of a component in the direction 1 or -1. */
    private record Side(int component, int direction) {}

    private final Region samples;
    private final Region parameters;
    private final SignedConstraint constraint;
    private final ParametricMatrix matrix;
    private final ParametricMatrix row;

    /** The sides that bound the quantity, and those that bound the flow through these. */
    private final Set<Side> needed = new LinkedHashSet<>();

    private InvariantBox(SignedConstraint constraint, Region samples, Region parameters) {
        this.samples = samples;
        this.parameters = parameters;
        this.constraint = constraint;
        matrix = constraint.quantity().dynamics().matrix();
        row = constraint.quantity().row().times(Rational.of(constraint.sign()));
        var waiting = new ArrayDeque<Side>();
        row.row(0).forEach(e -> need(e, 1, waiting));
        while (!waiting.isEmpty()) {
            Side side = waiting.remove();
            matrix.row(side.component).stream()
                    .filter(e -> e.col() != e.row())
                    .forEach(e -> need(e, side.direction, waiting));
        }
    }

    /** The rule where a tie is likely, or where it can spare a search over the parameters, before any other work. */
    static void applyAtTies(Question question) {
        boolean whole = question.quantity().isUncertain()
                && question.parameters().equals(question.quantity().dynamics().parameters());
        question.undecided().stream()
                .filter(inquiry -> whole || inquiry.constraint.limit().signum() == 0 || question.startsOnLimit(inquiry))
                .forEach(inquiry -> apply(question, inquiry));
    }

    /** The rule for all that is undecided. */
    static void apply(Question question) {
        question.undecided().forEach(inquiry -> apply(question, inquiry));
    }

    private static void apply(Question question, Inquiry inquiry) {
        apply(inquiry, question.samples(), question.parameters());
    }

    /** Bounds the quantity for all time, however the inputs change within their box. */
    public static void apply(Inquiry inquiry, Region samples, Region parameters) {
        new InvariantBox(inquiry.constraint, samples, parameters)
                .bound()
                .ifPresent(value -> inquiry.advance(inquiry.bracket().atMost(value), Arithmetic.EXACT));
    }

    private void need(Element entry, int direction, Deque<Side> waiting) {
        for (int sign : signs(entry)) {
            var side = new Side(entry.col(), direction * sign);
            if (needed.add(side)) {
                waiting.add(side);
            }
        }
    }

    private int[] signs(Element entry) {
        return IntStream.of(1, -1)
                .filter(sign -> !entry.value().keepsSign(-sign, parameters))
                .toArray();
    }

    /** Tries the start itself, the box with all sides as far out as the limit allows, and the equilibrium. */
    private Optional<Rational> bound() {
        Rational total = constraint.nominalRow().nonZeros(0).stream()
                .map(e -> e.value().abs())
                .reduce(Rational.ZERO, Rational::add);
        return bound(this::start)
                .or(() -> total.signum() == 0
                        ? Optional.empty()
                        : bound(side -> constraint.limit().div(total).mul(Rational.of(side.direction))))
                .or(() -> equilibrium().flatMap(rest -> bound(side -> rest.get(side.component))));
    }

    private Rational start(Side side) {
        return side.component < samples.size()
                ? samples.get(side.component).end(side.direction)
                : Rational.of(side.direction);
    }

    private Optional<List<Rational>> equilibrium() {
        if (needed.size() > 2 * Echelon.LARGEST) {
            return Optional.empty();
        }
        var ends = new ArrayList<>(Collections.nCopies(matrix.rows(), Rational.ZERO));
        needed.forEach(side -> ends.set(side.component, start(side)));
        int[] components =
                needed.stream().mapToInt(Side::component).distinct().sorted().toArray();
        return Echelon.equilibrium(matrix.at(parameters.centre()), components, ends);
    }

    /** Returns the most that the quantity can be, if the box with these moving sides is invariant and keeps the limit. */
    private Optional<Rational> bound(Function<Side, Rational> moving) {
        Function<Side, Rational> end = side -> matrix.isZero(side.component) ? start(side) : moving.apply(side);
        return highest(row.row(0), new Side(-1, 1), end)
                .filter(value -> !constraint.isExceededBy(value))
                .filter(value -> needed.stream()
                        .allMatch(side -> side.direction * start(side).compareTo(end.apply(side)) <= 0))
                .filter(value -> needed.stream()
                        .allMatch(side -> highest(matrix.row(side.component), side, end)
                                .filter(flow -> flow.signum() <= 0)
                                .isPresent()));
    }

    /** Bounds a row's product with the points of one side of the box, in that side's direction. */
    private Optional<Rational> highest(List<Element> entries, Side on, Function<Side, Rational> end) {
        Expression sum = Expression.ZERO;
        for (Element e : entries) {
            Expression factor = e.value().times(Rational.of(on.direction));
            int[] signs = e.col() == on.component ? new int[] {1} : signs(e);
            if (signs.length == 1) {
                sum = sum.add(factor.times(end.apply(new Side(e.col(), on.direction * signs[0]))));
            } else if (signs.length == 2) {
                var between = new Bounds(end.apply(new Side(e.col(), -1)), end.apply(new Side(e.col(), 1)));
                Optional<Bounds> range = factor.range(parameters);
                if (range.isEmpty()) {
                    return Optional.empty();
                }
                sum = sum.add(Expression.of(range.get().mul(between).max()));
            }
        }
        return sum.range(parameters).map(Bounds::max);
    }
}
