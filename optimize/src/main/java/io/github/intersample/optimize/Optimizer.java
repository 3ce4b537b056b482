package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.internal.Interruption;
import java.util.Objects;

/**
 * Encloses the global maximum or minimum of a function on an interval, by branch and bound at the precision of that
 * interval. An optimizer is an immutable set of settings and may be shared between threads.
 *
 * <p>Every search ends, with an enclosure that is valid whatever the {@link Stop reason}. A domain is given as one
 * interval, or by enclosures of its two ends if the format cannot hold them, as with 0.1 or pi. In the second form the
 * result holds for any ends within those enclosures.
 *
 * <p>Every search throws {@link IllegalArgumentException} if the domain is empty or unbounded, if no number is certain
 * to lie between its ends, or if it finds that the function's enclosures contradict each other.
 */
public final class Optimizer {
    private static final Optimizer DEFAULTS =
            new Optimizer(Rational.parse("1e-6"), 100_000, Overestimator.COMBINED, CellOrder.BEST_FIRST);

    private final Rational tolerance;
    private final int budget;
    private final Overestimator overestimator;
    private final CellOrder order;

    private Optimizer(Rational tolerance, int budget, Overestimator overestimator, CellOrder order) {
        this.tolerance = tolerance;
        this.budget = budget;
        this.overestimator = Objects.requireNonNull(overestimator, "overestimator");
        this.order = Objects.requireNonNull(order, "order");
    }

    /** Returns a tolerance of 1e-6, a budget of 100,000 bisections, the combined overestimator and best cell first. */
    public static Optimizer defaults() {
        return DEFAULTS;
    }

    /** Returns the settings of the paper's Table 1: the given overestimator, widest cell first, a tolerance of 1e-6. */
    public static Optimizer paper(Overestimator overestimator) {
        return DEFAULTS.withOverestimator(overestimator).withOrder(CellOrder.WIDEST_FIRST);
    }

    /**
     * Sets the width at which an enclosure of the optimum is good enough. Zero asks for what the precision can give.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public Optimizer withTolerance(Rational absolute) {
        if (absolute.signum() < 0) {
            throw new IllegalArgumentException("the tolerance must not be negative, but is " + absolute);
        }
        return new Optimizer(absolute, budget, overestimator, order);
    }

    /**
     * Sets the most bisections that one search may make.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public Optimizer withBudget(int bisections) {
        if (bisections < 0) {
            throw new IllegalArgumentException("the budget must not be negative, but is " + bisections);
        }
        return new Optimizer(tolerance, bisections, overestimator, order);
    }

    /** Sets how cells are bounded. */
    public Optimizer withOverestimator(Overestimator overestimator) {
        return new Optimizer(tolerance, budget, overestimator, order);
    }

    /** Sets which cell is bisected next. */
    public Optimizer withOrder(CellOrder order) {
        return new Optimizer(tolerance, budget, overestimator, order);
    }

    /** Encloses the maximum over the domain. */
    public <I extends Enclosure<I>> Optimum<I> maximize(SmoothFunction<I> f, I domain) {
        return maximum(f, Domain.of(domain));
    }

    /** Encloses the maximum between two enclosed ends. */
    public <I extends Enclosure<I>> Optimum<I> maximize(SmoothFunction<I> f, I from, I to) {
        return maximum(f, Domain.between(from, to));
    }

    /** Encloses the minimum over the domain. */
    public <I extends Enclosure<I>> Optimum<I> minimize(SmoothFunction<I> f, I domain) {
        return maximize(new Negation<>(f), domain).negated();
    }

    /** Encloses the minimum between two enclosed ends. */
    public <I extends Enclosure<I>> Optimum<I> minimize(SmoothFunction<I> f, I from, I to) {
        return maximize(new Negation<>(f), from, to).negated();
    }

    /** Decides whether {@code f <= bound} on the domain, and stops as soon as it knows. The tolerance plays no part. */
    public <I extends Enclosure<I>> Decision<I> atMost(SmoothFunction<I> f, I domain, Rational bound) {
        return decide(f, Domain.of(domain), bound, false);
    }

    /** Decides whether {@code f <= bound} between two enclosed ends. */
    public <I extends Enclosure<I>> Decision<I> atMost(SmoothFunction<I> f, I from, I to, Rational bound) {
        return decide(f, Domain.between(from, to), bound, false);
    }

    /** Decides whether {@code f >= bound} on the domain, and stops as soon as it knows. The tolerance plays no part. */
    public <I extends Enclosure<I>> Decision<I> atLeast(SmoothFunction<I> f, I domain, Rational bound) {
        return decide(f, Domain.of(domain), bound, true);
    }

    /** Decides whether {@code f >= bound} between two enclosed ends. */
    public <I extends Enclosure<I>> Decision<I> atLeast(SmoothFunction<I> f, I from, I to, Rational bound) {
        return decide(f, Domain.between(from, to), bound, true);
    }

    /**
     * Encloses all roots in the domain, each simple one as narrowly as the precision allows and with a proof that it is
     * unique. Of the settings only the budget plays a part.
     */
    public <I extends Enclosure<I>> Roots<I> roots(SmoothFunction<I> f, I domain) {
        return new RootSearch<>(f, domain, budget).run();
    }

    private <I extends Enclosure<I>> Optimum<I> maximum(SmoothFunction<I> f, Domain<I> domain) {
        return search(f, domain, new Goal.Width<>(enclose(tolerance, domain)));
    }

    private <I extends Enclosure<I>> Decision<I> decide(
            SmoothFunction<I> f, Domain<I> domain, Rational bound, boolean isLowerBound) {
        Rational ceiling = isLowerBound ? bound.neg() : bound;
        Goal.Threshold<I> goal = new Goal.Threshold<>(ceiling, enclose(ceiling, domain));
        Optimum<I> maximum = search(isLowerBound ? new Negation<>(f) : f, domain, goal);
        Optimum<I> optimum = isLowerBound ? maximum.negated() : maximum;
        if (maximum.stop() != Stop.THRESHOLD) {
            return new Decision.Undecided<>(optimum);
        }
        boolean kept = Interruption.outlast(() -> goal.isKeptBy(maximum.value()));
        return kept ? new Decision.Holds<>(optimum) : new Decision.Fails<>(optimum);
    }

    private <I extends Enclosure<I>> Optimum<I> search(SmoothFunction<I> f, Domain<I> domain, Goal<I> goal) {
        return new BranchAndBound<>(f, domain, goal, overestimator, order).run(budget);
    }

    private static <I extends Enclosure<I>> I enclose(Rational number, Domain<I> domain) {
        return Interruption.outlast(() -> domain.from().precision().enclose(number));
    }
}
