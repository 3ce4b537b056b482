package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.envelope.Dynamics;
import io.github.intersample.proofs.model.Definition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What all attempts at the stage rows of one model share: its constraints, their scales, and a box around all that is safe. */
final class StageProblem {
    final Space space;
    final Rational gap;
    final List<PlantConstraint> constraints;
    final List<MovingConstraint> moving = new ArrayList<>();
    final List<ExactRow> range;

    private final Model model;
    private final Spread spread;

    StageProblem(Model model, Rational gap, Budget budget) {
        this.model = model;
        this.gap = gap;
        Definition problem = Definition.of(model);
        constraints = PlantConstraint.of(model, problem, Dynamics.of(problem));
        range = ExactRow.range(model);
        Columns columns = Columns.moving(problem, constraints, range, budget);
        List<ExactRow> atStart = Stream.concat(
                        constraints.stream().map(PlantConstraint::exact),
                        range.stream().filter(end -> columns.cover(end.row())))
                .toList();
        budget.spend((long) atStart.size() * columns.size());
        var halfSpaces = new ArrayList<HalfSpace>();
        atStart.forEach(row -> halfSpaces.add(row.halfSpace(columns)));
        double[] wide = BoundingBox.of(halfSpaces, columns, budget);
        spread = new Spread(atStart, new Space(columns, wide, budget));

        // A generous range would spoil the solver's scaling and inflate every remainder.
        var responses = new LinkedHashMap<PlantConstraint, PlantResponse>();
        constraints.stream().filter(constraint -> !constraint.isConstant()).forEach(constraint -> {
            var response = new PlantResponse(constraint, columns, budget);
            responses.put(constraint, response);
            Response.atHalvings(response.nominal(), columns.size())
                    .forEach(later -> halfSpaces.add(
                            later.below(Interval.of(constraint.exact().limit()))));
        });
        space = new Space(columns, BoundingBox.refine(halfSpaces, wide, budget).orElse(wide), budget);
        if (Polyhedron.conflict(halfSpaces, space).isPresent()) {
            throw new Halt(new Tightening.Empty(Rational.ZERO));
        }
        responses.forEach((constraint, response) -> moving.add(new MovingConstraint(
                constraint.exact(),
                spread.scale(constraint.exact(), response::nominal),
                gap,
                response,
                problem.parameters().centre(),
                space)));
    }

    boolean isUncertain() {
        return moving.stream().anyMatch(constraint -> constraint.uncertainty.isPresent());
    }

    /** Returns what a constant quantity may lose. */
    Rational margin(ExactRow constant) {
        return gap.mul(spread.scale(constant, List::of));
    }

    /**
     * Chooses rows and proves them, or halts.
     *
     * @param reached the gap of the constraints that parameters move; the others keep the one asked for
     */
    Tightening attempt(Rational reached) {
        var rows = new RowSet(space, range);
        var losses = new LinkedHashMap<String, Rational>();
        for (PlantConstraint constraint : constraints) {
            losses.put(constraint.name(), Rational.ZERO);
            if (constraint.isConstant()) {
                ConstantRow constant = ConstantRow.of(constraint.exact(), this);
                rows.add(ChosenRow.given(constant.row(), space));
                losses.put(constraint.name(), constant.loss());
            }
        }
        List<Margin> margins = moving.stream()
                .map(constraint ->
                        new Margin(constraint, constraint.uncertainty.isEmpty() ? gap : reached, Margin.LOWERED))
                .toList();
        margins.forEach(margin -> losses.put(margin.constraint.name, margin.amount));
        rows.keep(margins);
        if (rows.conflict().isPresent()) {
            return new Tightening.Empty(reached);
        }
        rows.finish();
        return result(rows.inOrder(losses.keySet()), reached, losses);
    }

    Tightening.Tightened result(List<ChosenRow> rows, Rational reached, Map<String, Rational> losses) {
        return new Tightening.Tightened(
                RowSet.block(rows, 0, model.states()),
                RowSet.block(rows, model.states(), model.inputs()),
                RowSet.limits(rows),
                rows.stream().map(row -> row.exact.origin()).toList(),
                reached,
                losses);
    }
}
