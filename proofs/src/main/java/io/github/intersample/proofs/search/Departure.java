package io.github.intersample.proofs.search;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.envelope.Dynamics;
import io.github.intersample.proofs.envelope.Lazy;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.envelope.Spans;
import io.github.intersample.proofs.model.Bounds;
import io.github.intersample.proofs.model.Element;
import io.github.intersample.proofs.model.Expression;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Shows that a quantity does not rise above its worst start for a while, which settles a start on the bound.
 *
 * <p>The derivatives of the weights at 0 are exact. While a weight keeps the sign of its first one, the worst start has
 * that factor at one end. With those ends put in, the worst value has exact derivatives too, and the first that is not
 * zero must be negative and outweigh the later terms of an interval Taylor polynomial. A varying component adds at most
 * the magnitudes of its weight's terms. Used once.
 */
public final class Departure {
    /** An input reaches a quantity through at most as many integrators as the plant has; this is more than real ones do. */
    private static final int HIGHEST_ORDER = 40;

    /** Expressions grow with each order. */
    private static final int HIGHEST_UNCERTAIN_ORDER = 8;

    /** Up to this size it costs so little that it is tried for every start, whose exact value is then the worst. */
    private static final int SMALL = 32;

    /** The function {@code lead s^order + sum later(k) s^k} must not be positive. */
    private record Condition(int order, Rational lead, IntFunction<Interval> later) {}

    private final SignedConstraint constraint;
    private final Region parameters;
    private final RationalMatrix probes;
    private final int given;
    private final List<Bounds> factors;
    private final List<Condition> conditions = new ArrayList<>();
    private final Lazy<Piece<Interval>> taylor;

    private Departure(SignedConstraint constraint, Start start, Region parameters) {
        this.constraint = constraint;
        this.parameters = parameters;
        Dynamics dynamics = constraint.quantity().dynamics();
        int varying = dynamics.size() - dynamics.width();
        given = start.factors().size();
        probes = new ParametricMatrix.Builder(given + varying, dynamics.size())
                .set(0, 0, start.probes())
                .identity(given, dynamics.width(), varying)
                .build()
                .numbers();
        factors = new ArrayList<>(start.factors().sides());
        factors.addAll(Collections.nCopies(varying, new Bounds(Rational.ONE.neg(), Rational.ONE)));
        taylor = new Lazy<>(() -> constraint.quantity().taylor(Precision.binary64(), parameters, probes, 0));
    }

    /** The rule for a single hold. */
    static void apply(Question question) {
        boolean cheap = !question.quantity().isUncertain()
                && question.quantity().dynamics().size() <= SMALL;
        for (Inquiry inquiry : question.open()) {
            boolean tied = question.startsOnLimit(inquiry);
            if (tied && rests(question)) {
                inquiry.advance(
                        inquiry.bracket().atMost(inquiry.bracket().lower().value()), Arithmetic.EXACT);
            } else if (tied || (cheap && inquiry.tight)) {
                until(inquiry.constraint, question.start(), question.parameters())
                        .ifPresent(time -> inquiry.narrow(Spans.from(time)));
            }
        }
    }

    private static boolean rests(Question question) {
        Quantity quantity = question.quantity();
        if (question.isOneTrajectory()) {
            return quantity.derivatives(
                            quantity.relevant(j -> question.samples().get(j).min()))
                    .departure()
                    .isEmpty();
        }
        if (!question.start().isPoint()
                || quantity.isDisturbed()
                || !quantity.row().isExact()) {
            return false;
        }
        ParametricMatrix velocity = quantity.dynamics()
                .matrix()
                .mul(ParametricMatrix.of(question.start().probes()).transpose());
        return Arrays.stream(quantity.components()).allMatch(velocity::isZero);
    }

    /** Returns a time up to which the quantity stays at or below its worst value at 0, for every member. */
    public static Optional<Rational> until(SignedConstraint constraint, Start start, Region parameters) {
        return constraint.quantity().row().isExact()
                ? new Departure(constraint, start, parameters).find()
                : Optional.empty();
    }

    private Optional<Rational> find() {
        Quantity quantity = constraint.quantity();
        ParametricMatrix columns = ParametricMatrix.of(probes).transpose();
        ParametricMatrix row = quantity.row().times(Rational.of(constraint.sign()));
        for (int order = 0; order <= (quantity.isUncertain() ? HIGHEST_UNCERTAIN_ORDER : HIGHEST_ORDER); order++) {
            List<Element> weights = row.mul(columns).row(0);
            Expression sum = Expression.ZERO;
            Rational unsigned = Rational.ZERO;
            var ranges = new HashMap<Integer, Bounds>();
            for (Element weight : weights) {
                Bounds factor = factors.get(weight.col());
                Optional<Bounds> range = weight.value().range(parameters);
                if (range.isEmpty()) {
                    return Optional.empty();
                }
                ranges.put(weight.col(), range.get());
                if (factor.isPoint() || sign(range.get()) != 0) {
                    sum = sum.add(weight.value().times(factor.end(sign(range.get()))));
                } else {
                    unsigned = unsigned.add(range.get().mul(factor).max());
                }
            }
            boolean signed = weights.stream()
                    .allMatch(e ->
                            factors.get(e.col()).isPoint() || sign(Objects.requireNonNull(ranges.get(e.col()))) != 0);
            if (order > 0 && !(sum.isZero() && signed)) {
                int first = order;
                return sum.range(parameters).map(Bounds::max).map(unsigned::add).flatMap(lead -> fall(first, lead));
            }
            for (Element weight : weights) {
                fix(weight.col(), order, Objects.requireNonNull(ranges.get(weight.col())));
            }
            row = row.mul(quantity.dynamics().matrix());
        }
        return Optional.empty();
    }

    private static int sign(Bounds range) {
        return range.min().signum() == range.max().signum() ? range.min().signum() : 0;
    }

    /** Puts a free factor at the end that its weight's first derivative asks for, as long as the weight keeps that sign. */
    private void fix(int factor, int order, Bounds derivative) {
        if (factor < given && !factors.get(factor).isPoint()) {
            int sign = sign(derivative);
            factors.set(factor, Bounds.point(factors.get(factor).end(sign)));
            conditions.add(new Condition(
                    order,
                    derivative.end(-sign).abs().neg(),
                    k -> term(factor, k).mul(Interval.point(-sign))));
        }
    }

    private Interval term(int factor, int k) {
        return taylor.get().coefficients().centre().get(factor, k).mul(Interval.point(constraint.sign()));
    }

    private Optional<Rational> fall(int order, Rational lead) {
        if (lead.signum() >= 0 || !taylor.get().coefficients().isCommon()) {
            return Optional.empty();
        }
        List<Interval> box = factors.stream()
                .map(factor -> factor.enclose(Precision.binary64()))
                .toList();
        conditions.add(new Condition(
                order,
                lead,
                k -> IntStream.range(0, box.size())
                        .mapToObj(j -> term(j, k).mul(box.get(j)))
                        .reduce(Interval.ZERO, Interval::add)));
        int halvings = conditions.stream().mapToInt(this::halvings).max().orElseThrow();
        return halvings > Double.MAX_EXPONENT
                ? Optional.empty()
                : Optional.of(taylor.get().to().scaleB(-halvings));
    }

    /** Returns how often the cell must be halved for a condition to hold, or more than the range of exponents. */
    private int halvings(Condition condition) {
        Rational lead = condition.lead;
        for (int k = 1; k <= condition.order; k++) {
            lead = lead.mul(taylor.get().to()).div(Rational.of(k));
        }
        int degree = taylor.get().degree();
        var later = new ArrayList<Interval>();
        for (int k = condition.order + 1; k < degree; k++) {
            later.add(condition.later.apply(k).max(Interval.ZERO));
        }
        // The last coefficient bounds all further ones, whatever the order.
        later.add(condition.later.apply(degree).abs());
        Interval room = Interval.of(lead.neg());
        int halvings = 0;
        while (halvings <= Double.MAX_EXPONENT && !rise(later, halvings).precedes(room)) {
            halvings++;
        }
        return halvings;
    }

    private static Interval rise(List<Interval> later, int halvings) {
        Interval sum = Interval.ZERO;
        for (int k = later.size() - 1; k >= 0; k--) {
            sum = sum.add(later.get(k)).scaleB(-halvings);
        }
        return sum;
    }
}
