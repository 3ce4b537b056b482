package io.github.intersample.proofs.kernel;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Switching;
import io.github.intersample.proofs.search.Attained;
import java.util.ArrayList;
import java.util.List;

/**
 * Binary64 control rows of cells that tile the hold, over the components that can move one quantity.
 *
 * <p>Let v be the product of a row with doubles that neighbour a sample z, summed in any order with rounding to
 * nearest. Then v is within {@link #radius} of the product of z with any member of the interval row. For n components,
 * the n roundings of a term and the input's own error stay below {@code (n + 3) 2^-52 |w| |z|}; underflow adds at most
 * {@code 2^-1074} for each product and each unit of {@code |w|}. The radius is summed {@code 2^SHIFT} times too large,
 * and so is infinite or NaN whenever a product, or a sum of two, could have overflowed.
 */
final class Rows {
    private static final int SHIFT = 53;
    private static final double UNSHIFT = Math.scalb(1.0, -SHIFT);

    /**
     * The interval control values on one cell, with a row for each component.
     *
     * @param member one of the members that they hold for
     * @param switchings the disturbance that they hold for, if they hold for the worst
     */
    record Span(
            Rational from, Rational to, IntervalMatrix<?> controls, List<Rational> member, List<Switching> switchings) {
        Span with(IntervalMatrix<?> others) {
            return new Span(from, to, others, member, switchings);
        }
    }

    /** The components of a sample that the rows weigh. */
    final int[] components;

    /** Indexed by cell, control row and component. */
    final double[][][] weights;

    /** The shifted weights of the radius, one for each component. */
    final double[] spread;

    /** The spans, without their control values. */
    private final List<Span> cells;

    private final double[] widths;
    private final double floor;

    /** Takes spans that tile the hold in order, or several such runs for boxes that cover the parameters. */
    Rows(List<Span> spans, int[] components) {
        this.components = components;
        int n = components.length;
        weights = new double[spans.size()][][];
        spread = new double[n];
        widths = new double[n];
        Interval rounding = Interval.point(n + 3.0).scaleB(-52);
        double[] largest = new double[n];
        for (int c = 0; c < weights.length; c++) {
            IntervalMatrix<?> controls = spans.get(c).controls;
            weights[c] = new double[controls.cols()][n];
            for (int i = 0; i < controls.cols(); i++) {
                for (int j = 0; j < n; j++) {
                    Enclosure<?> entry = controls.get(j, i);
                    Interval weight = Interval.of(entry.inf(), entry.sup());
                    weights[c][i][j] = weight.mid();
                    widths[j] = Math.max(widths[j], weight.rad());
                    largest[j] = Math.max(largest[j], weight.mag());
                }
            }
        }
        Interval total = Interval.point(n + 2.0);
        for (int j = 0; j < n; j++) {
            Interval size = Interval.of(0, largest[j]);
            total = total.add(size.scaleB(1));
            // The radius is itself computed in floating point, from the same inexact input.
            spread[j] = Interval.of(0, widths[j])
                    .add(size.mul(rounding))
                    .mul(Interval.ONE.add(rounding.scaleB(1)))
                    .scaleB(SHIFT)
                    .sup();
        }
        // A normal number, since subnormal operands are slow.
        floor = total.scaleB(-1022).sup();
        IntervalMatrix<Interval> none = IntervalMatrix.zero(Precision.binary64(), 0, 0);
        cells = spans.stream().map(span -> span.with(none)).toList();
    }

    /**
     * Returns the rows of the integral over time. Their product with {@code M z} is the change of the quantity since
     * the start, which near an equilibrium is known to many more digits than the quantity.
     */
    Rows integral() {
        int n = components.length;
        var spans = new ArrayList<Span>();
        IntervalMatrix<Interval> sum = IntervalMatrix.zero(Precision.binary64(), 1, n);
        for (int c = 0; c < weights.length; c++) {
            Interval share = Interval.of(cells.get(c).to.sub(cells.get(c).from).div(Rational.of(weights[c].length)));
            var controls = new ArrayList<>(List.of(sum));
            for (double[] row : weights[c]) {
                sum = sum.add(IntervalMatrix.of(
                        Precision.binary64(),
                        1,
                        n,
                        (i, j) -> Interval.point(row[j])
                                .add(Interval.of(-widths[j], widths[j]))
                                .mul(share)));
                controls.add(sum);
            }
            spans.add(cells.get(c).with(IntervalMatrix.stack(controls).transpose()));
        }
        return new Rows(spans, components);
    }

    /** Returns the error bound for a sample, given the product of {@link #spread} with its absolute values. */
    double radius(double spreadProduct) {
        return spreadProduct * UNSHIFT + floor;
    }

    /** Returns the time that lies the fraction s across a cell. */
    Rational time(int cell, double s) {
        Span span = cells.get(cell);
        return span.from.add(span.to.sub(span.from).mul(Rational.of(s)));
    }

    boolean startsHold(int cell) {
        return cells.get(cell).from.signum() == 0;
    }

    /** Returns a value that a sample is proved to reach the fraction s across a cell. */
    Attained attained(double value, int cell, double s, List<Rational> sample) {
        return new Attained(
                Rational.of(value), 0, time(cell, s), sample, cells.get(cell).member, cells.get(cell).switchings);
    }
}
