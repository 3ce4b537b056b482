package io.github.intersample.proofs.certificate;

import io.github.intersample.proofs.check.core.Argument;
import io.github.intersample.proofs.check.core.Ball;
import io.github.intersample.proofs.check.core.Corners;
import io.github.intersample.proofs.check.core.Dynamics;
import io.github.intersample.proofs.check.core.Goal;
import io.github.intersample.proofs.check.core.Orthant;
import io.github.intersample.proofs.check.core.Refusal;
import io.github.intersample.proofs.check.core.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A proof that grows until it covers the goals given so far: cheap arguments first, then more bits or a split. */
final class Draft {
    private static final int FIRST_BUDGET = 1 << 16;
    private static final int ORDERS_PAST_TANGENCY = 8;
    private static final int MAX_SPLITS = 200;
    private static final int MAX_LIFTED_SIZE = 500;
    private static final int MAX_VERTEX_PARAMETERS = 6;
    private static final int MAX_PLAIN_SPLITS = 8;
    private static final int CORNER_ORDER = 4;
    private static final int MANY_QUANTITIES = 24;

    private final Steps steps = new Steps();
    private final Optional<Multipliers> multipliers;
    private final int splits;
    private final boolean mayUseCorners;
    private Optional<Split> split = Optional.empty();
    private List<Draft> halves = List.of();

    /** Starts a proof, which needs multipliers if its goals are those of a polytope. */
    Draft(Optional<Multipliers> multipliers) {
        this(multipliers, 0, true);
    }

    private Draft(Optional<Multipliers> multipliers, int splits, boolean mayUseCorners) {
        this.multipliers = multipliers;
        this.splits = splits;
        this.mayUseCorners = mayUseCorners && multipliers.isEmpty();
    }

    /** Extends the proof to the goals, or throws a refusal. */
    void prove(Dynamics dynamics, List<Goal> goals) {
        List<Goal> open = steps.unproved(dynamics, goals);
        if (!open.isEmpty() && split.isEmpty()) {
            open = search(dynamics, open);
        }
        if (open.isEmpty()) {
            return;
        }
        if (split.isEmpty() || splits >= MAX_SPLITS) {
            Goal goal = open.get(0);
            throw Refusal.rejected("no proof of " + goal.bound.name() + " for sample " + goal.sample
                    + " was found within the limits on precision, cells and splits");
        }
        if (halves.isEmpty()) {
            halves = List.of(
                    new Draft(multipliers, splits + 1, mayUseCorners),
                    new Draft(multipliers, splits + 1, mayUseCorners));
        }
        for (int which = 0; which < 2; which++) {
            halves.get(which).prove(dynamics.half(split.get().row(), split.get().col(), which), open);
        }
    }

    /** Returns the goals that need a split, or that are beyond the search. */
    private List<Goal> search(Dynamics dynamics, List<Goal> goals) {
        int quantities = Argument.groups(goals, false).size();
        boolean oneBox = Argument.groups(goals, true).size() == 1 && goals.get(0).polytope == null;
        // A row soon forgets its fast modes, whereas a sample keeps their uncertain equilibria.
        boolean forward = oneBox
                && goals.get(0).box.rad.bits == 0
                && quantities > (dynamics.m.rad.bits == 0 ? 1 : MANY_QUANTITIES);
        var ties = new Ties(dynamics, forward);
        List<Goal> open = exact(dynamics, exact(dynamics, goals, Draft::orthant), ties::exponential);
        if (oneBox && !forward && quantities > MANY_QUANTITIES && !open.isEmpty()) {
            // Moving the whole box overestimates, but settles all the loose constraints in one pass.
            open = cover(dynamics, open, new Estimate(dynamics, open, true), ties, 0, false);
        }
        if (open.isEmpty()) {
            return open;
        }
        var estimate = new Estimate(dynamics, open, forward);
        open = exact(dynamics, cover(dynamics, open, estimate, ties, 0, false), ties::polynomial);
        Ball m = dynamics.m;
        long uncertain = IntStream.range(0, m.rad.rows * m.rad.cols)
                .filter(e -> m.rad.at(e / m.rad.cols, e % m.rad.cols).signum() != 0)
                .count();
        if (uncertain > 0 && !open.isEmpty()) {
            boolean lifted = m.rad.rows * (uncertain + 2) <= MAX_LIFTED_SIZE
                    && (multipliers.isEmpty() || uncertain <= MAX_VERTEX_PARAMETERS);
            if (!lifted && multipliers.isPresent() && splits >= MAX_PLAIN_SPLITS) {
                // Without sensitivities the error only halves once every entry has been halved.
                throw Refusal.rejected(
                        "a polytope's certificate for more than " + MAX_VERTEX_PARAMETERS
                                + " uncertain entries, or for a large uncertain plant, needs narrower intervals or a larger gap");
            }
            open = cover(dynamics, open, estimate, ties, lifted ? 0 : 1, lifted);
        }
        for (int rung = 1; !open.isEmpty(); rung++) {
            split = uncertain == 0
                    ? Optional.empty()
                    : Split.choose(dynamics, open.get(0), estimate.settings(rung - 1, false));
            if (split.isPresent() || !estimate.hasRung(rung)) {
                break;
            }
            open = cover(dynamics, open, estimate, ties, rung, false);
            if (rung == 1 && mayUseCorners) {
                open = open.stream()
                        .filter(goal -> !byCorners(dynamics, goal, estimate))
                        .toList();
            }
        }
        return open;
    }

    private static Optional<Argument> orthant(Goal goal) {
        return goal.bound.limit().signum() >= 0 ? Optional.of(new Orthant()) : Optional.empty();
    }

    /** Tries to reduce a box to corners, at which the exact rules apply. */
    private boolean byCorners(Dynamics dynamics, Goal goal, Estimate estimate) {
        if (goal.box.rad.bits == 0) {
            return false;
        }
        List<Integer> sides = Sides.of(goal, dynamics.flow(estimate.settings(1, false)));
        // Should a guessed side be wrong, a small box can do without any.
        for (List<Integer> guess : List.of(sides, Collections.nCopies(sides.size(), 0))) {
            var inner = new Draft(multipliers, splits, false);
            try {
                inner.prove(dynamics, Corners.parts(goal, guess, dynamics.work));
            } catch (Refusal refusal) {
                continue;
            }
            steps.addCorners(goal, guess, inner.text());
            return true;
        }
        return false;
    }

    private List<Goal> exact(Dynamics dynamics, List<Goal> goals, Function<Goal, Optional<Argument>> propose) {
        var proposals = new LinkedHashMap<Argument, List<Goal>>();
        var open = new ArrayList<Goal>();
        for (Goal goal : goals) {
            Optional<Argument> rule = goal.polytope == null ? propose.apply(goal) : Optional.empty();
            rule.map(found -> proposals.computeIfAbsent(found, key -> new ArrayList<>()))
                    .orElse(open)
                    .add(goal);
        }
        proposals.forEach((rule, some) -> open.addAll(steps.attempt(dynamics, rule, some)));
        return open;
    }

    private List<Goal> cover(
            Dynamics dynamics, List<Goal> goals, Estimate estimate, Ties ties, int rung, boolean lifted) {
        var open = new ArrayList<Goal>();
        Argument.groups(goals, estimate.forward).forEach((moving, group) -> {
            int tangency = group.stream()
                    .mapToInt(goal -> goal.polytope == null ? ties.tangency(goal) : 0)
                    .max()
                    .orElse(0);
            if (tangency > 0 && rung > 1 && group.get(0).box.rad.bits > 0) {
                // The flattest start in a box may be at any corner.
                tangency = Math.max(tangency, Math.min(dynamics.m.mid.rows, 8 << rung));
            }
            // Each control row of a polytope costs a linear program at every corner of the parameters.
            boolean frugal = lifted && multipliers.isPresent();
            int order = frugal ? CORNER_ORDER : estimate.order(rung);
            var plan = new Cover.Plan(
                    moving,
                    estimate.settings(rung, lifted),
                    order,
                    frugal ? order : Math.min(Work.MAX_ORDER, Math.max(order, tangency + ORDERS_PAST_TANGENCY)));
            open.addAll(steps.attempt(
                    new Cover(dynamics, plan, FIRST_BUDGET << Math.min(2 * rung, 4), multipliers), group));
        });
        return open;
    }

    JsonText text() {
        var json = new JsonText(false).put("arguments", steps.text());
        split.ifPresent(at -> json.put("split", List.of(at.row() + 1, at.col() + 1))
                .put("halves", JsonText.lines(halves, Draft::text)));
        return json;
    }
}
