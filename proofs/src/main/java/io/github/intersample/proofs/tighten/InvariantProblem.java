package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Stability;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.tighten.Invariance.InvariantSet;
import io.github.intersample.proofs.tighten.Invariance.Origin;
import io.github.intersample.proofs.tighten.Invariance.SampledSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the invariant set of a model that has a controller and no parameters. */
final class InvariantProblem {
    /** The share of the margin by which the rows of the present hold are lowered. The rest is their slack, for later holds. */
    private static final double LOWERED = 0.9;

    /** Stage rows have lost a margin of their own, so they lose only this share of the gap again. */
    private static final Rational STAGE_SHARE = Rational.parse("0.1");

    /** Once the slowest mode is down to a thousandth, later holds say nothing more about the box. */
    private static final double LOG_FADED = -7;

    /** A constraint or a stage row, as an upper bound on a response. */
    private record Demand(ExactRow exact, Response response, Rational gap) {
        List<Piece<Interval>> pieces() {
            return response.of(List.of(), Precision.binary64());
        }
    }

    private final Model model;
    private final Definition problem;
    private final StateLayout layout;
    private final Rational gap;
    private final List<ExactRow> stage;
    private final Budget budget;

    /** Takes further rows that {@code (x, u)} must keep at every sample. */
    InvariantProblem(Model model, Rational gap, List<ExactRow> stage, Budget budget) {
        this.model = model;
        this.gap = gap;
        this.stage = stage;
        this.budget = budget;
        layout = new StateLayout(model);
        Definition given = Definition.of(model);
        problem = given.at(given.parameters().centre());
    }

    Invariance solve() {
        try {
            BitSet read = problem.constrained();
            stage.forEach(row -> row.row().nonZeros().forEach(entry -> read.set(entry.col())));
            var loop = new ClosedLoop(problem, read, budget);
            var stability = new Stability(loop.spectralRadius(), Double.NaN);
            if (stability.isUnstable()) {
                return new Invariance.Unstable(new Stability(
                        stability.spectralRadius(),
                        new ClosedLoop(problem.withOppositeSign(), read, budget).spectralRadius()));
            }
            return stability.isMarginal()
                    ? new Invariance.Unstable(stability)
                    : solve(loop, LOG_FADED / StrictMath.log(stability.spectralRadius()));
        } catch (Halt halt) {
            return halt.result() instanceof Tightening.Unbounded unbounded
                    ? new Invariance.Unbounded(layout.columns().get(unbounded.index()), unbounded.side())
                    : new Invariance.Undecided(((Tightening.Undecided) halt.result()).reason());
        }
    }

    /** Takes the number of holds in which the loop fades. */
    private Invariance solve(ClosedLoop loop, double holds) {
        List<Demand> constraints = PlantConstraint.of(model, problem, loop.loop.dynamics).stream()
                .map(constraint -> new Demand(constraint.exact(), loop.response(constraint), gap))
                .toList();
        List<Demand> demands = Stream.concat(
                        constraints.stream(),
                        stage.stream().map(row -> new Demand(row, loop.response(row), gap.mul(STAGE_SHARE))))
                .toList();
        Map<HalfSpace, String> necessary = necessary(loop, demands, holds, true);
        Space space = space(loop, necessary.keySet());
        Optional<Set<HalfSpace>> contradictory = Polyhedron.conflict(necessary.keySet(), space);
        if (contradictory.isPresent()) {
            return empty(
                    demands,
                    contradictory.get().stream()
                            .map(used -> necessary.getOrDefault(used, ""))
                            .toList());
        }
        Spread spread = spread(loop, demands, space);
        List<Margin> margins = demands.stream()
                .map(demand -> margin(demand, spread.scale(demand.exact, List::of), space))
                .toList();
        List<Margin> own = margins.subList(0, constraints.size());

        // The rows at the samples leave a smaller set in which to look for peaks between them.
        RowSet rows = atSample(own, space);
        var closure = new Closure(loop, space, rows);
        closure.close();
        if (!rows.isEmpty()) {
            rows.keep(margins);
            closure.close();
        }
        Optional<Set<String>> conflict = rows.conflict();
        if (conflict.isPresent()) {
            return empty(demands, conflict.get());
        }
        rows.finish();

        var losses = new LinkedHashMap<String, Rational>();
        margins.forEach(margin -> losses.put(margin.constraint.name, margin.amount));
        List<ChosenRow> all = rows.inOrder(names(margins));
        return new InvariantSet(
                RowSet.block(all, 0, loop.columns.all()),
                RowSet.limits(all),
                layout.columns(),
                all.stream()
                        .map(row -> new Origin(
                                row.exact.origin(),
                                row.step == Closure.STEADY ? OptionalInt.empty() : OptionalInt.of(row.step)))
                        .toList(),
                gap,
                losses,
                sampledSet(loop, constraints, own, holds, rows),
                layout.start().map(start -> all.stream().allMatch(row -> row.exact.holdsOn(start))));
    }

    private static Invariance empty(List<Demand> demands, Collection<String> origins) {
        return new Invariance.Empty(demands.stream()
                .map(demand -> demand.exact.origin())
                .filter(origins::contains)
                .toList());
    }

    /** Returns half-spaces, with their origins, that a state must keep to keep the demands forever, or at all samples. */
    private Map<HalfSpace, String> necessary(ClosedLoop loop, List<Demand> demands, double holds, boolean between) {
        int size = loop.columns.size();
        var necessary = new LinkedHashMap<HalfSpace, String>();
        for (Demand demand : demands) {
            var instants = new ArrayList<>(List.of(Response.at(demand.pieces(), Rational.ZERO, size)));
            if (between && !stage.contains(demand.exact)) {
                instants.addAll(Response.atHalvings(demand.pieces(), size));
            }
            Interval bound = Interval.of(demand.exact.limit());
            instants.forEach(weights -> necessary.put(weights.below(bound), demand.exact.origin()));
        }
        List<String> origins = List.copyOf(necessary.values());
        List<HalfSpace> ahead = loop.ahead(List.copyOf(necessary.keySet()), holds);
        necessary.clear();
        IntStream.range(0, ahead.size()).forEach(i -> necessary.put(ahead.get(i), origins.get(i % origins.size())));
        layout.range().stream()
                .filter(end -> loop.columns.cover(end.row()))
                .forEach(end -> necessary.put(end.halfSpace(loop.columns), end.origin()));
        necessary.keySet().removeIf(halfSpace -> !halfSpace.isFinite());
        return necessary;
    }

    private Space space(ClosedLoop loop, Collection<HalfSpace> necessary) {
        List<HalfSpace> halfSpaces = List.copyOf(necessary);
        double[] wide = BoundingBox.of(halfSpaces, loop.columns, budget);
        return new Space(
                loop.columns, BoundingBox.refine(halfSpaces, wide, budget).orElse(wide), budget);
    }

    /** A scale is a range over all {@code (x, u)} that keep the constraints. Those that the loop can have are a part. */
    private Spread spread(ClosedLoop loop, List<Demand> demands, Space space) {
        double[] point = new double[loop.loop.size()];
        Arrays.fill(point, 1);
        IntStream.range(0, space.size()).forEach(j -> point[loop.columns.index(j)] = space.radii()[j]);
        int all = problem.states() + problem.inputs();
        double[] radii = new double[all];
        for (ParametricMatrix part : List.of(loop.loop.sample, loop.loop.change)) {
            part.numbers().nonZeros().stream()
                    .filter(entry -> entry.row() < all)
                    .forEach(entry -> radii[entry.row()] += entry.value().abs().toDoubleUp() * point[entry.col()]);
        }
        Arrays.setAll(radii, j -> radii[j] > 0 ? radii[j] : 1);
        var columns = new Columns(problem.states(), all, IntStream.range(0, all).toArray());
        return new Spread(demands.stream().map(Demand::exact).toList(), new Space(columns, radii, budget));
    }

    private static Margin margin(Demand demand, Rational scale, Space space) {
        return new Margin(
                new MovingConstraint(demand.exact, scale, demand.gap, demand.response, List.of(), space),
                demand.gap,
                LOWERED);
    }

    /** Returns the rows of the present sample. The range of a reference that matters may turn out to be implied. */
    private RowSet atSample(List<Margin> margins, Space space) {
        Predicate<ExactRow> matters = end -> space.columns().cover(end.row());
        var rows = new RowSet(
                space, layout.range().stream().filter(matters.negate()).toList());
        layout.range().stream().filter(matters).forEach(end -> rows.add(ChosenRow.given(end.widened(), space)));
        margins.forEach(
                margin -> rows.add(margin.row(margin.constraint.curves().get(0).enclose(0), space)));
        return rows;
    }

    private List<String> names(List<Margin> margins) {
        return Stream.concat(
                        margins.stream().map(margin -> margin.constraint.name),
                        layout.range().stream().map(ExactRow::origin))
                .toList();
    }

    private Optional<SampledSet> sampledSet(
            ClosedLoop loop, List<Demand> constraints, List<Margin> margins, double holds, RowSet safe) {
        try {
            Space space = space(loop, necessary(loop, constraints, holds, false).keySet());
            RowSet rows = atSample(margins, space);
            new Closure(loop, space, rows).close();
            rows.finish();
            List<ChosenRow> all = rows.inOrder(names(margins));
            return Optional.of(new SampledSet(
                    RowSet.block(all, 0, loop.columns.all()),
                    RowSet.limits(all),
                    VolumeShare.of(safe, rows, space.radii())));
        } catch (Halt unboundedOrSpent) {
            return Optional.empty();
        }
    }
}
