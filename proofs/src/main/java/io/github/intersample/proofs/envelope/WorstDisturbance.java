package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.floating.Casteljau;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the weights of the varying components, each a polynomial p, by one last weight: the most that they can add,
 * which is the integral of the sum of {@code |p|}. Used once.
 *
 * <p>A piece is cut near each change of sign, at a time of few digits. With a sign chosen for each part, the integral of
 * {@code sign p} is a polynomial, and a bang-bang disturbance attains it. Twice the integral of its negative part is
 * added to the upper end. Cutting the other weights takes longer, so it is left until finer pieces are asked for.
 */
public final class WorstDisturbance<I extends Enclosure<I>> implements Envelope<I> {
    /** Halvings to pass over control values that are negative where the polynomial is not. Each gains a factor of 4. */
    private static final int DEEPEST = 12;

    /** Bits that the sum of all pieces may lose against the precision. */
    private static final int SPARE_BITS = 13;

    private final Iterator<Piece<I>> source;
    private final int varying;
    private final Rational dt;

    private final List<Switching> switchings = new ArrayList<>();
    private BitSet high = new BitSet();

    /** One entry for each block: the weight at the time reached. */
    private @Nullable Affine<I> total;

    /** Takes pieces, in order from the start, whose last weights are those of so many varying components. */
    public WorstDisturbance(Iterator<Piece<I>> source, int varying, Rational dt) {
        this.source = source;
        this.varying = varying;
        this.dt = dt;
    }

    @Override
    public boolean hasNext() {
        return source.hasNext();
    }

    @Override
    public Piece<I> next() {
        Piece<I> piece = source.next();
        Piece<I> others = piece.rows(0, piece.weights() - varying);
        Piece<I> rates = piece.rows(others.weights(), varying);
        var parts = new ArrayList<Piece<I>>();
        Rational from = piece.from();
        for (Rational to : cuts(rates)) {
            parts.add(accumulate(rates.part(from, to)));
            from = to;
        }
        if (parts.size() == 1) {
            return join(others, parts.get(0).coefficients());
        }
        IntervalMatrix<I> range = parts.stream()
                .map(part -> part.controls().range())
                .reduce(IntervalMatrix::convexHull)
                .orElseThrow();
        return new Piece<>(
                piece.from(),
                piece.to(),
                join(
                                others,
                                Affine.constant(
                                        range, piece.coefficients().blocks().size()))
                        .coefficients(),
                Optional.of(() -> parts.stream()
                        .map(part -> join(others.part(part.from(), part.to()), part.coefficients()))
                        .toList()));
    }

    private Piece<I> join(Piece<I> others, Affine<I> last) {
        int terms = Math.max(others.degree() + 1, last.cols());
        return others.with(Affine.stack(List.of(others.coefficients().widen(terms), last.widen(terms))));
    }

    /** Encloses the weight at the time reached, for every member. */
    public I total() {
        return Objects.requireNonNull(total).hull().get(0, 0);
    }

    @Override
    public List<Switching> switchings() {
        return Collections.unmodifiableList(switchings);
    }

    /** Returns the binary logarithm of an area that is not worth any work. */
    private double log2Negligible(Precision<I> precision) {
        return (total == null
                        ? Double.NEGATIVE_INFINITY
                        : total.centre().get(0, 0).log2Magnitude())
                - precision.bits()
                + SPARE_BITS;
    }

    private Set<Rational> cuts(Piece<I> rates) {
        var cuts = new TreeSet<>(List.of(rates.to()));
        if (!rates.coefficients().isCommon()) {
            return cuts;
        }
        IntervalMatrix<I> controls = rates.controls().centre();
        double log2Length = rates.precision().enclose(rates.length()).log2Magnitude();
        for (int c = 0; c < varying; c++) {
            IntervalMatrix<I> row = controls.row(c);
            if (row.isZero(0, 0) && row.normInf().precedes(rates.precision().zero())) {
                continue;
            }
            int scale = (int) row.normInf().log2Magnitude();
            double[] values = IntStream.range(0, row.cols())
                    .mapToDouble(i -> row.get(0, i).midPoint().scaleB(-scale).sup())
                    .toArray();
            double negligible = StrictMath.pow(2, log2Negligible(rates.precision()) - log2Length - scale);
            for (double root : Casteljau.signChanges(values, negligible)) {
                Rational time =
                        shorten(rates, polish(rates.coefficients().centre().row(c), root));
                if (time.compareTo(rates.from()) > 0 && time.compareTo(rates.to()) < 0) {
                    cuts.add(time);
                }
            }
        }
        return cuts;
    }

    /** Newton's method brings a root of some 40 bits to half of the precision's. */
    private Rational polish(IntervalMatrix<I> powers, double root) {
        Precision<I> precision = powers.precision();
        I s = precision.enclose(root);
        for (int bits = 32; bits < precision.bits() / 2; bits *= 2) {
            I value = precision.zero();
            I slope = precision.zero();
            for (int k = powers.cols() - 1; k >= 0; k--) {
                slope = slope.mul(s).add(value);
                value = value.mul(s).add(powers.get(0, k).midPoint());
            }
            I next = s.sub(value.div(slope));
            s = next.isCommonInterval() ? next.midPoint() : s;
        }
        return s.exactInf();
    }

    /** Missing a root by a share d of the piece loses a share {@code d^2} of its area. */
    private Rational shorten(Piece<I> piece, Rational s) {
        double log2Step = piece.precision().enclose(piece.length().mul(dt)).log2Magnitude()
                - (piece.precision().bits() - SPARE_BITS) / 2.0;
        if (!Double.isFinite(log2Step)) {
            return piece.time(s);
        }
        Rational seconds = piece.time(s).mul(dt);
        int decimals = (int) Math.ceil(-log2Step * StrictMath.log10(2));
        return Rational.of(new BigDecimal(seconds.numerator())
                        .divide(new BigDecimal(seconds.denominator()), decimals, RoundingMode.HALF_EVEN))
                .div(dt);
    }

    private Piece<I> accumulate(Piece<I> piece) {
        Precision<I> p = piece.precision();
        int count = piece.degree() + 1;
        I length = p.enclose(piece.length());
        IntervalMatrix<I> integral =
                IntervalMatrix.of(p, count, count + 1, (k, i) -> i == k + 1 ? length.div(p.enclose(i)) : p.zero());
        IntervalMatrix<I> atEnd = IntervalMatrix.of(p, count + 1, 1, (k, j) -> p.one());
        Affine<I> each = piece.coefficients().map(block -> block.mul(integral));
        choose(piece.from(), each.centre().mul(atEnd));
        IntervalMatrix<I> signs = IntervalMatrix.of(
                p, 1, varying, (i, c) -> high.get(c) ? p.one() : p.one().neg());
        I slack = p.zero();
        for (int c = 0; c < varying; c++) {
            I sign = signs.get(0, c);
            slack = slack.add(
                    negativeArea(piece.with(piece.rows(c, 1).coefficients().map(row -> row.scale(sign))), 0));
        }
        I room = p.zero().convexHull(slack.scaleB(1));
        Affine<I> before = Affine.constant(
                IntervalMatrix.of(p, 1, 1, (i, j) -> room), each.blocks().size());
        Affine<I> weight = each.map(signs::mul).add((total == null ? before : before.add(total)).widen(count + 1));
        total = weight.map(block -> block.mul(atEnd));
        return piece.with(weight);
    }

    /** A component keeps its end unless its area plainly asks for the other. */
    private void choose(Rational lag, IntervalMatrix<I> areas) {
        var chosen = (BitSet) high.clone();
        I zero = areas.precision().zero();
        for (int c = 0; c < varying; c++) {
            I area = areas.get(c, 0);
            if (area.isCommonInterval() && area.log2Magnitude() > log2Negligible(areas.precision())) {
                chosen.set(c, zero.precedes(area.midPoint()));
            }
        }
        if (switchings.isEmpty() || !chosen.equals(high)) {
            switchings.add(new Switching(lag, chosen));
        }
        high = chosen;
    }

    /** Bounds the integral of the negative part of one weight, for every member, by that of a polynomial below it. */
    private I negativeArea(Piece<I> piece, int depth) {
        Precision<I> p = piece.precision();
        IntervalMatrix<I> controls = piece.controls().hull();
        int degree = piece.degree();
        I sum = p.zero();
        I doubt = p.zero();
        for (int i = 0; i <= degree; i++) {
            I control = controls.get(0, i);
            if (!control.isCommonInterval()) {
                return p.entire();
            }
            I deficit = control.infPoint().neg().max(p.zero());
            if (!deficit.precedes(p.zero())) {
                boolean end = degree >= 3 && (i == 0 || i == degree);
                sum = sum.add(end ? deficit.mul(share(deficit, controls.get(0, i == 0 ? 1 : i - 1), degree)) : deficit);
                doubt = doubt.max(control.supPoint().sub(control.infPoint()));
            }
        }
        I area = sum.mul(p.enclose(piece.length())).div(p.enclose(degree + 1));
        double enough = Math.max(
                log2Negligible(p),
                controls.normInf().mul(p.enclose(piece.length())).log2Magnitude() - p.bits());
        boolean done = area.log2Magnitude() <= enough || sum.precedes(doubt.mul(p.enclose(degree + 1)));
        if (done || depth == DEEPEST || !mayGain(controls)) {
            return area;
        }
        List<Piece<I>> halves = piece.halves();
        return area.min(negativeArea(halves.get(0), depth + 1).add(negativeArea(halves.get(1), depth + 1)));
    }

    /** Halving gains nothing where no control value is positive, or only those at the ends are negative. */
    private boolean mayGain(IntervalMatrix<I> controls) {
        I zero = controls.precision().zero();
        return IntStream.range(0, controls.cols()).anyMatch(i -> zero.strictPrecedes(controls.get(0, i)))
                && (controls.cols() <= 3
                        || IntStream.range(1, controls.cols() - 1).anyMatch(i -> !zero.precedes(controls.get(0, i))));
    }

    /**
     * Returns how much of a deficit a at an end counts, if the next control value is at least b. Their two terms are at
     * least {@code (1 - s)^(n-1) (n b s - a (1 - s))}, whose negative part has an area of at most {@code a^2 / (2 (a + n b))}.
     */
    private I share(I deficit, I next, int degree) {
        Precision<I> p = deficit.precision();
        I b = next.infPoint().max(p.zero());
        return p.one()
                .min(deficit.mul(p.enclose(degree + 1))
                        .div(deficit.add(b.mul(p.enclose(degree))).scaleB(1)));
    }
}
