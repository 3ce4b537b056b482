package io.github.intersample.proofs.loop;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Affine;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Envelope;
import io.github.intersample.proofs.envelope.Linearizer;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.envelope.Spans;
import io.github.intersample.proofs.envelope.Switching;
import io.github.intersample.proofs.floating.Dense;
import io.github.intersample.proofs.floating.Sparse;
import io.github.intersample.proofs.model.Bounds;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Encloses one hold of a loop, for every member in a box of parameters: the next state is {@link #step} times the point,
 * plus the integral of the {@link #impulses} times the varying disturbance. Each hold may take other members of the
 * intervals.
 */
public final class LoopMap<I extends Enclosure<I>> {
    /** Pieces of one response that are worth keeping. A loop with more swings in one hold has no hope. */
    private static final int MOST_PIECES = 20_000;

    public final LoopPart part;
    public final Precision<I> precision;

    /** A row for each component of the state, and a column for each of the point. */
    public final Affine<I> step;

    /** For each span of the lag and each varying disturbance, the response of the state to its impulse. */
    public final List<List<Piece<I>>> impulses = new ArrayList<>();

    private final Region parameters;

    /** The components of a sample in the order of the probes, of which the first must be the 1 if there is one. */
    private final int[] order;

    private final Affine<I> sample;
    private final Affine<I> change;

    /**
     * The weights of a quantity on a point, as the hold goes on.
     *
     * @param pieces with one more weight: the most that the disturbance within this hold can add or take away
     * @param switchings that disturbance
     */
    public record Weights<I extends Enclosure<I>>(List<Piece<I>> pieces, List<Switching> switchings) {}

    public LoopMap(LoopPart part, Precision<I> precision, Region parameters, Effort effort) {
        this.part = part;
        this.precision = precision;
        this.parameters = parameters;

        Loop loop = part.loop();
        int width = loop.dynamics.width();
        int shift = width - loop.problem.states() - loop.problem.inputs();
        order = IntStream.range(0, width)
                .map(k -> Math.floorMod(k - shift, width))
                .toArray();
        sample = inOrder(enclose(loop.sample, IntStream.range(0, width).toArray()));
        change = inOrder(enclose(loop.change, IntStream.range(0, width).toArray()));
        var atEnd = new ArrayList<Affine<I>>();
        var afterDelay = new ArrayList<Affine<I>>();
        var responses = new ArrayList<List<Piece<I>>>();
        int varying = loop.dynamics.size() - width;
        Affine<I> zero = zero(width + varying, 1);
        for (int i : part.kept()) {
            List<Piece<I>> pieces = i < loop.problem.states()
                    ? take(
                            loop.plantState(i)
                                    .responses(
                                            precision,
                                            parameters,
                                            loop.plantState(i).unitProbes(order),
                                            effort),
                            effort)
                    : List.of(new Piece<>(Rational.ZERO, Rational.ONE, zero));
            atEnd.add(Piece.at(pieces, Rational.ONE).block(0, 0, width, 1).transpose());
            afterDelay.add(Piece.at(pieces, Rational.ONE.sub(loop.delay))
                    .block(0, 0, width, 1)
                    .transpose());
            responses.add(
                    pieces.stream().map(piece -> piece.rows(width, varying)).toList());
        }
        Affine<I> held =
                enclose(loop.update, part.kept()).add(Affine.stack(atEnd).mul(sample));
        step = loop.delay.signum() == 0
                ? held
                : held.add(Affine.stack(afterDelay).mul(change));
        effort.spend(
                (long) step.rows() * step.cols() * (width + 100) * step.blocks().size() * precision.bits() / 53);
        if (varying > 0) {
            for (List<Piece<I>> span : align(responses)) {
                impulses.add(IntStream.range(0, varying)
                        .mapToObj(c -> span.get(0)
                                .with(Affine.stack(span.stream()
                                        .map(piece -> piece.rows(c, 1).coefficients())
                                        .toList())))
                        .toList());
            }
        }
    }

    /** Tells whether every enclosure is bounded. */
    public boolean isCommon() {
        return step.isCommon()
                && impulses.stream()
                        .flatMap(List::stream)
                        .allMatch(piece -> piece.coefficients().isCommon());
    }

    /** Encloses the matrix that takes the factors of the start to the first state. */
    Affine<I> start() {
        return Affine.constant(
                IntervalMatrix.of(precision, part.start()), step.blocks().size());
    }

    /**
     * Returns the weights of a quantity. The new input adds its change times the response to a step, from the end of the
     * delay on; there the pieces meet, and may jump.
     */
    public Weights<I> weights(Quantity quantity, Effort effort) {
        Envelope<I> envelope = quantity.accurate(precision, parameters, quantity.unitProbes(order), effort);
        List<Piece<I>> own = take(envelope, effort);
        Rational delay = part.loop().delay;
        var changed = new ArrayList<Piece<I>>();
        if (delay.signum() > 0) {
            changed.add(new Piece<>(Rational.ZERO, delay, zero(order.length, 1)));
            Spans.of(List.of(new Bounds(Rational.ZERO, Rational.ONE.sub(delay))))
                    .clip(delay.equals(Rational.ONE) ? List.of() : own)
                    .stream()
                    .map(piece ->
                            new Piece<>(piece.from().add(delay), piece.to().add(delay), piece.coefficients()))
                    .forEach(changed::add);
        }
        Affine<I> onPoint = sample.transpose();
        Affine<I> onChange = change.transpose();
        var pieces = new ArrayList<Piece<I>>();
        for (List<Piece<I>> span : align(changed.isEmpty() ? List.of(own) : List.of(own, changed))) {
            Affine<I> first = span.get(0).coefficients();
            int terms = first.cols();
            Affine<I> weights = onPoint.mul(first.block(0, 0, order.length, terms));
            if (span.size() > 1) {
                weights = weights.add(onChange.mul(span.get(1).coefficients().block(0, 0, order.length, terms)));
            }
            Affine<I> disturbance = quantity.isDisturbed() ? first.block(order.length, 0, 1, terms) : zero(1, terms);
            pieces.add(span.get(0).with(Affine.stack(List.of(weights, disturbance))));
        }
        return new Weights<>(pieces, envelope.switchings());
    }

    private List<Piece<I>> take(Envelope<I> envelope, Effort effort) {
        var pieces = new ArrayList<Piece<I>>();
        while (envelope.hasNext()) {
            pieces.add(envelope.next());
            effort.spend(pieces.get(pieces.size() - 1).cost());
            if (pieces.size() == MOST_PIECES) {
                effort.cut(-1);
            }
        }
        return pieces;
    }

    /** Cuts several tilings of the hold at each other's ends, and returns for each span its pieces, of one degree. */
    private List<List<Piece<I>>> align(List<List<Piece<I>>> tilings) {
        var ends = new TreeSet<Rational>();
        tilings.forEach(tiling -> tiling.forEach(piece -> ends.add(piece.to())));
        int[] next = new int[tilings.size()];
        var spans = new ArrayList<List<Piece<I>>>();
        Rational from = Rational.ZERO;
        for (Rational to : ends) {
            var parts = new ArrayList<Piece<I>>();
            for (int k = 0; k < next.length; k++) {
                Piece<I> piece = tilings.get(k).get(next[k]);
                parts.add(piece.part(from, to));
                next[k] += piece.to().equals(to) ? 1 : 0;
            }
            int terms = parts.stream().mapToInt(Piece::degree).max().orElseThrow() + 1;
            spans.add(parts.stream()
                    .map(piece -> piece.with(piece.coefficients().widen(terms)))
                    .toList());
            from = to;
        }
        return spans;
    }

    private Affine<I> zero(int rows, int cols) {
        return Affine.constant(IntervalMatrix.zero(precision, rows, cols), blocks());
    }

    /** Only binary64 has slopes. */
    private int blocks() {
        return precision.bits() > 53 ? 1 : part.loop().dynamics.blocks();
    }

    private Affine<I> enclose(ParametricMatrix matrix, int[] rows) {
        ParametricMatrix kept = matrix.select(rows, part.pointComponents());
        return kept.isExact()
                ? Affine.constant(IntervalMatrix.of(precision, kept.numbers()), blocks())
                : Affine.of(precision, new Linearizer(kept, part.loop().dynamics.tracked()).on(parameters));
    }

    private Affine<I> inOrder(Affine<I> matrix) {
        return Affine.stack(Arrays.stream(order)
                .mapToObj(j -> matrix.block(j, 0, 1, matrix.cols()))
                .toList());
    }

    /** Estimates the spectral radius of the components that can change, for the member at the centre. */
    public double spectralRadius() {
        int[] moving = part.moving();
        if (moving.length == 0) {
            return 0;
        }
        Sparse matrix = step.toDoubles().centre().select(moving, moving);
        double[] w = matrix.balancingWeights();
        // The estimate is off by the logarithm of a condition number, divided by the power. Large loops get fewer
        // squares.
        int squarings = moving.length <= 100 ? 40 : 24;
        return StrictMath.exp(Dense.logRadius(
                matrix.map((i, j, entry) -> entry * (w[j] / w[i])).toDense(), squarings));
    }
}
