package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.envelope.Affine;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.envelope.WorstDisturbance;
import io.github.intersample.proofs.loop.Loop;
import io.github.intersample.proofs.loop.LoopMap;
import io.github.intersample.proofs.loop.LoopPart;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * One hold of a loop without parameters, on the components of its state that a constraint can see. The engine's number 1
 * follows those columns, and then come the signals.
 */
final class ClosedLoop {
    final Loop loop;
    final Columns columns;

    private final LoopPart part;
    private final LoopMap<Interval> map;
    private final Budget budget;
    private final int size;

    /** Takes the components of {@code (x, u)} that constraints read. */
    ClosedLoop(Definition problem, BitSet read, Budget budget) {
        this.budget = budget;
        loop = new Loop(problem, Region.NONE);
        int[] kept = loop.seenBy(read);
        size = kept.length - 1;
        columns = new Columns(loop.states - 1, loop.states - 1, Arrays.copyOf(kept, size));
        part = new LoopPart(loop, kept, RationalMatrix.zero(kept.length, 1));
        map = map(Precision.binary64());
        if (!map.isCommon()) {
            throw Halt.outOfRange();
        }
    }

    private <I extends Enclosure<I>> LoopMap<I> map(Precision<I> precision) {
        return budget.engine(effort -> new LoopMap<>(part, precision, Region.NONE, effort));
    }

    double spectralRadius() {
        return map.spectralRadius();
    }

    /** Returns the response of a constraint that counts during the whole hold. */
    Response response(PlantConstraint constraint) {
        var known = new HashMap<Precision<?>, List<Piece<Interval>>>();
        int last = part.pointComponents().length;
        return (member, precision) -> known.computeIfAbsent(
                precision,
                key -> budget.collect(
                        effort -> (precision.bits() > 53 ? map(precision) : map)
                                .weights(constraint.quantity(), effort)
                                .pieces()
                                .iterator(),
                        piece -> Response.arrange(piece, places(), size, last, constraint.sign())));
    }

    /** Returns the response of a row that {@code (x, u)} must keep at the sample. It is the same for the whole hold. */
    Response response(ExactRow stage) {
        ParametricMatrix onPoint = ParametricMatrix.of(stage.row())
                .mul(loop.sample.block(0, 0, stage.row().cols(), loop.size()))
                .select(new int[] {0}, part.pointComponents());
        var piece = new Piece<>(
                Rational.ZERO,
                Rational.ONE,
                Affine.constant(
                        IntervalMatrix.of(Precision.binary64(), onPoint.numbers())
                                .transpose(),
                        1));
        List<Piece<Interval>> pieces = List.of(Response.arrange(piece, places(), size, -1, 1));
        return (member, precision) -> pieces;
    }

    private int[] places() {
        return IntStream.range(0, part.pointComponents().length)
                .filter(k -> k != size)
                .toArray();
    }

    /** Encloses the states whose successors keep a half-space, for all signals. */
    HalfSpace before(HalfSpace next) {
        IntervalMatrix<Interval> row =
                IntervalMatrix.of(Precision.binary64(), 1, size + 1, (i, j) -> j < size ? next.row[j] : Interval.ZERO);
        budget.spend(10 + (long) size * size / 100);
        IntervalMatrix<Interval> weights = row.mul(map.step.centre());
        Interval[] others = new Interval[weights.cols() - size];
        Arrays.setAll(
                others,
                k -> k < others.length - 1
                        ? weights.get(0, size + 1 + k)
                        : weights.get(0, size).add(disturbance(row)));
        return new InstantWeights(entries(weights, 0), others).below(next.limit);
    }

    /** Encloses the most that the disturbance of one hold adds to a row of the next state. */
    private Interval disturbance(IntervalMatrix<Interval> row) {
        if (map.impulses.isEmpty()) {
            return Interval.ZERO;
        }
        Iterator<Piece<Interval>> responses = map.impulses.stream()
                .map(span -> span.get(0)
                        .with(Affine.stack(span.stream()
                                .map(impulse -> impulse.coefficients().map(row::mul))
                                .toList())))
                .iterator();
        var worst = new WorstDisturbance<>(responses, map.impulses.get(0).size(), loop.problem.dt());
        worst.forEachRemaining(budget::read);
        return worst.total();
    }

    private Interval[] entries(IntervalMatrix<Interval> matrix, int row) {
        Interval[] entries = new Interval[size];
        Arrays.setAll(entries, j -> matrix.get(row, j));
        return entries;
    }

    /** Writes half-spaces as rows that keep the state and its 1 at or below 0. */
    private IntervalMatrix<Interval> homogeneous(List<HalfSpace> halfSpaces) {
        return IntervalMatrix.of(
                Precision.binary64(),
                halfSpaces.size(),
                size + 1,
                (i, j) -> j < size
                        ? halfSpaces.get(i).row[j]
                        : halfSpaces.get(i).limit.neg());
    }

    private HalfSpace halfSpace(IntervalMatrix<Interval> homogeneous, int row) {
        return new HalfSpace(
                entries(homogeneous, row), homogeneous.get(row, size).neg());
    }

    /**
     * Returns half-spaces that a state must keep if it is to keep the given ones for so many holds, with every signal at
     * its centre. They stand for all of the first holds, and then for equally many in each doubling of the time. Each is
     * a product with a few squares of the step, so little wraps. They come in groups, each in the given order.
     */
    List<HalfSpace> ahead(List<HalfSpace> present, double holds) {
        IntervalMatrix<Interval> leap = map.step.centre().block(0, 0, size + 1, size + 1);
        List<IntervalMatrix<Interval>> spaced = List.of(homogeneous(present));
        var all = new ArrayList<>(spaced);
        // A state shows within as many holds as it has components, and a swing needs some more to show both signs.
        int most = 2 * Math.max(8, size);
        for (double reached = 1; reached < most || reached < holds; reached *= 2) {
            int stride = spaced.size() < most ? 1 : 2;
            var next = new ArrayList<IntervalMatrix<Interval>>();
            for (int k = 0; k < spaced.size(); k += stride) {
                next.add(spaced.get(k));
            }
            for (IntervalMatrix<Interval> rows : List.copyOf(next)) {
                budget.spend((long) rows.rows() * size * (size + 100) / 200);
                budget.keep(4L * rows.rows() * size);
                IntervalMatrix<Interval> later = rows.mul(leap);
                next.add(later);
                all.add(later);
            }
            spaced = next;
            leap = leap.square();
        }
        return all.stream()
                .flatMap(rows -> IntStream.range(0, rows.rows()).mapToObj(i -> halfSpace(rows, i)))
                .toList();
    }

    /** Tells whether a row reads nothing but components that never change. */
    boolean isConstant(ExactRow row) {
        return row.row().nonZeros().stream().allMatch(entry -> loop.isConstant(entry.col()));
    }

    /**
     * Returns what turns a half-space into the one that the constant components must keep, if the steady state that they
     * lead to is to keep it. Returns nothing if no component is constant.
     */
    Optional<UnaryOperator<HalfSpace>> steadyState() {
        var moving = new BitSet();
        Arrays.stream(part.moving()).forEach(moving::set);
        if (moving.cardinality() == size) {
            return Optional.empty();
        }
        // A moving component equals its step, and a constant one is given.
        IntervalMatrix<Interval> step = map.step.centre();
        IntervalMatrix<Interval> equations = IntervalMatrix.of(Precision.binary64(), size + 1, size + 1, (i, j) -> {
            Interval unit = i == j ? Interval.ONE : Interval.ZERO;
            return moving.get(i) ? unit.sub(step.get(i, j)) : unit;
        });
        IntervalMatrix<Interval> given = IntervalMatrix.of(
                Precision.binary64(),
                size + 1,
                size + 1,
                (i, j) -> i == j && !moving.get(i) ? Interval.ONE : Interval.ZERO);
        IntervalMatrix<Interval> steady = equations
                .solve(given)
                .orElseThrow(
                        () -> Halt.undecided("the loop's steady state could not be enclosed; it settles too slowly"));
        return Optional.of(
                halfSpace -> halfSpace(homogeneous(List.of(halfSpace)).mul(steady), 0));
    }
}
