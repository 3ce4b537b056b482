package io.github.intersample.proofs.kernel;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.envelope.Cubic;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Envelope;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.envelope.Spans;
import io.github.intersample.proofs.envelope.Switching;
import io.github.intersample.proofs.model.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The pieces of a quantity's envelope on one box of parameters, as the control rows that the kernels use. */
final class Tiling<I extends Enclosure<I>> {
    /** The relative error at which a cubic is good enough to sort most samples. */
    private static final double COARSE_ERROR = 0x1p-7;

    /** A cubic's error falls by 16 with each halving, and a piece has a norm of at most 8. */
    private static final int DEEPEST = 4;

    /** How much wider a cubic may be for the sake of narrow ends. */
    private static final double PINCHING_COST = 2;

    /** An interval Taylor polynomial is wider than the slopes of the parameters, so it gets a shorter cell. */
    private static final int DEEPER_WITH_PARAMETERS = 2;

    /** Rows that got this large before an overflow were on their way to it. */
    private static final double NEAR_OVERFLOW = 0x1p800;

    private final Quantity quantity;
    private final int sign;
    private final List<Rational> member;
    private final double[] weights;
    private final List<Piece<I>> pieces = new ArrayList<>();
    private final List<Rows.Span> fine = new ArrayList<>();
    private final List<Switching> switchings;
    private boolean overflowed;
    private boolean tooLarge;
    private double size;
    private double error;

    /**
     * Tiles the hold, unless that overflows or takes more than about {@code room} numbers.
     *
     * @param sign the side to which a disturbance pushes
     */
    Tiling(Precision<I> precision, Quantity quantity, int sign, Region parameters, long room) {
        this.quantity = quantity;
        this.sign = sign;
        member = parameters.centre();
        int[] components = components(quantity);
        weights = quantity.weights(components);
        RationalMatrix probes = quantity.unitProbes(components);
        Spans later = Spans.WHOLE_HOLD;
        if (knowsStart(quantity)) {
            pieces.add(Truncation.of(quantity.taylor(
                    precision, parameters, probes, quantity.isUncertain() ? DEEPER_WITH_PARAMETERS : 0)));
            later = Spans.from(pieces.get(0).to());
        }
        var effort = Effort.steadfast(precision.bits() <= 53 ? Effort.LONG : Effort.USUAL / 8);
        Envelope<I> envelope = later.overlap(Rational.ZERO, Rational.ONE)
                ? quantity.accurate(precision, parameters, probes, effort)
                : Envelope.of(Collections.emptyIterator());
        for (long used = 0; envelope.hasNext() && !tooLarge; tooLarge = used > room || effort.isSpent()) {
            Piece<I> piece = envelope.next();
            later.clip(piece).map(this::withDisturbance).map(Truncation::of).ifPresent(pieces::add);
            used += (piece.degree() + 1L) * (piece.weights() + 8);
            effort.spend(4 * piece.cost());
        }
        switchings = envelope.switchings();
        for (int k = 0; k < pieces.size() && !tooLarge; k++) {
            IntervalMatrix<I> controls = pieces.get(k).controls().hull();
            overflowed |= !controls.isCommon();
            double largest = norm(controls, Interval::mag);
            overflowed |= !(largest < Double.POSITIVE_INFINITY);
            size = overflowed ? size : Math.max(size, largest);
            error = Math.max(error, norm(controls, Interval::rad));
            fine.add(span(pieces.get(k).from(), pieces.get(k).to(), controls));
        }
    }

    /** Returns the components that the rows weigh. With a disturbance the first is the constant 1, which carries it. */
    static int[] components(Quantity quantity) {
        int one = quantity.dynamics().width() - 1;
        return quantity.isDisturbed()
                ? IntStream.concat(IntStream.of(one), Arrays.stream(quantity.components()))
                        .distinct()
                        .toArray()
                : quantity.components();
    }

    /** Tells whether the first piece is Taylor's and starts with an exact row, as ties at the start need. */
    static boolean knowsStart(Quantity quantity) {
        return quantity.row().isExact() && !quantity.isDisturbed();
    }

    private Piece<I> withDisturbance(Piece<I> piece) {
        if (!quantity.isDisturbed()) {
            return piece;
        }
        int last = piece.weights() - 1;
        return piece.with(piece.coefficients()
                .map(m -> IntervalMatrix.of(m.precision(), last, m.cols(), (r, k) -> {
                    I pushed = sign > 0 ? m.get(last, k) : m.get(last, k).neg();
                    return r == 0 ? m.get(0, k).add(pushed) : m.get(r, k);
                })));
    }

    boolean isComplete() {
        return !overflowed && !tooLarge;
    }

    /** Tells whether neither more digits nor narrower parameters would bring the rows within room and range. */
    boolean isTooLarge() {
        return tooLarge || (overflowed && size > NEAR_OVERFLOW);
    }

    /** Returns the error of the fine rows, relative to their size. */
    double error() {
        return overflowed ? Double.POSITIVE_INFINITY : error == 0 ? 0 : error / size;
    }

    /** Returns spans that are as accurate as the precision allows. */
    List<Rows.Span> fine() {
        return fine;
    }

    /** Returns few spans of degree at most 3. A stiff plant has long runs of cells that one row can stand for. */
    List<Rows.Span> coarse() {
        var spans = new ArrayList<Rows.Span>();
        double enough = Math.max(COARSE_ERROR * size, 2 * error);
        for (int from = 0, to; from < pieces.size(); from = to) {
            IntervalMatrix<I> run = range(from);
            for (to = from + 1; to < pieces.size() && norm(run, Interval::rad) <= enough; to++) {
                IntervalMatrix<I> longer = run.convexHull(range(to));
                if (norm(longer, Interval::rad) > enough) {
                    break;
                }
                run = longer;
            }
            if (to > from + 1) {
                spans.add(span(pieces.get(from).from(), pieces.get(to - 1).to(), run));
            } else {
                addCubics(pieces.get(from), enough, 0, spans);
            }
        }
        return spans;
    }

    private IntervalMatrix<I> range(int piece) {
        return pieces.get(piece).controls().range();
    }

    private void addCubics(Piece<I> piece, double enough, int depth, List<Rows.Span> spans) {
        if (piece.degree() <= 3) {
            spans.add(span(piece.from(), piece.to(), piece.controls().hull()));
            return;
        }
        Cubic<I> cubic = Cubic.of(piece);
        IntervalMatrix<I> remainder = cubic.difference().range();
        if (norm(remainder, Interval::rad) <= enough || depth == DEEPEST) {
            IntervalMatrix<I> pinched = pinched(cubic.difference().hull());
            // Pinching would multiply the width that parameters give to the ends too.
            IntervalMatrix<I> rest = norm(pinched, Interval::rad) <= PINCHING_COST * norm(remainder, Interval::rad)
                    ? pinched
                    : IntervalMatrix.of(piece.precision(), remainder.rows(), 4, (r, i) -> remainder.get(r, 0));
            spans.add(span(piece.from(), piece.to(), cubic.controls().hull().add(rest)));
        } else {
            piece.halves().forEach(half -> addCubics(half, enough, depth + 1, spans));
        }
    }

    /**
     * Returns four control columns that enclose those given, of a degree n above 3, and are as narrow as they at the ends.
     *
     * <p>The Bernstein polynomials of degree n, times {@code w(k) = 3 k (n - k) / (n (n - 1))}, sum to the two inner ones of
     * a cubic. So both inner columns are the hull of the inner columns divided by their w. The outer polynomials of degree n
     * lie between 0 and those of a cubic.
     */
    static <I extends Enclosure<I>> IntervalMatrix<I> pinched(IntervalMatrix<I> controls) {
        Precision<I> p = controls.precision();
        int n = controls.cols() - 1;
        List<I> factors = IntStream.range(1, n)
                .mapToObj(k -> p.enclose(n * (n - 1.0)).div(p.enclose(3.0 * k * (n - k))))
                .toList();
        var inner = new ArrayList<I>();
        for (int r = 0; r < controls.rows(); r++) {
            I hull = p.empty();
            for (int k = 1; k < n; k++) {
                hull = hull.convexHull(controls.get(r, k).mul(factors.get(k - 1)));
            }
            inner.add(hull);
        }
        return IntervalMatrix.of(
                p,
                controls.rows(),
                4,
                (r, i) -> i == 1 || i == 2
                        ? inner.get(r)
                        : controls.get(r, i == 0 ? 0 : n).convexHull(p.zero()));
    }

    private Rows.Span span(Rational from, Rational to, IntervalMatrix<I> controls) {
        return new Rows.Span(from, to, controls, member, switchings);
    }

    /** Estimates the balanced norm of the largest measure in each row. */
    private double norm(IntervalMatrix<I> controls, ToDoubleFunction<Interval> measure) {
        double sum = 0;
        for (int r = 0; r < controls.rows(); r++) {
            double largest = 0;
            for (int i = 0; i < controls.cols(); i++) {
                I entry = controls.get(r, i);
                largest = Math.max(largest, measure.applyAsDouble(Interval.of(entry.inf(), entry.sup())));
            }
            sum += largest * weights[r];
        }
        return sum;
    }
}
