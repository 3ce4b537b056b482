package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.floating.CompensatedProduct;
import io.github.intersample.proofs.floating.Dense;
import io.github.intersample.proofs.floating.Extents;
import io.github.intersample.proofs.floating.Up;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows {@code w(t) = h exp(M t)} through the hold in plain floating point, cell by cell, and bounds only the defect
 * {@code r = w M - w'} of the polynomials that it chooses. For the true state z,
 *
 * <pre>h z(t) = w(t) z(0) + integral of w_d'(s) d(t - s) + integral of r(s) z(t - s) - sum of jump(s) z(t - s)</pre>
 *
 * where d are the varying components. Nothing wraps, and a sparse plant needs no dense matrix. Not thread-safe.
 */
final class March {
    /** Enough for a cell of norm 8 at the finest tolerance. */
    private static final int HIGHEST_DEGREE = 60;

    /** So that a weight that is zero at the start and small later still gets a few terms. */
    private static final int LOWEST_DEGREE = 4;

    /** Terms below this share of the first are multiplied plainly. Their errors are then of the size of a jump. */
    private static final double COMPENSATED_SHARE = 0x1p-7;

    /** A weight this far below the largest row so far is dropped, before it becomes subnormal and slow. */
    private static final double NEGLIGIBLE = 0x1p-160;

    /** A wide cell may add this share of the defect so far. A few hundred of them then no more than double it. */
    private static final double SHARE_OF_DEFECT = 0x1p-8;

    /** Measured: the fixed work of a cell, and of handing it on. */
    private static final int OVERHEAD = 3000;

    /** The start of a cell is a double up to this count. */
    private static final long MOST_CELLS = 1L << 50;

    /** Above the integral on [0, 1] of the largest {@code (k + 1) s^k} for k up to the highest degree, which is 2.51. */
    private static final double CREST_OF_POWERS = 2.6;

    private final Flow flow;
    private final double rate;
    private final double[][] terms = new double[HIGHEST_DEGREE + 2][];
    private final double[] defect;
    private double[] row;
    private double[] jump;

    /** The magnitudes of the jump into the present cell, and their integrals for the defect on it. */
    private double[] entry = {};

    private double[] area = {};

    private double peak;
    private int degree;
    private @Nullable Extents extents;

    // The present cell ends at end * 2^-level.
    private int level;
    private long end;

    /** The narrow cell at which a wide one is tried next. */
    private long nextTry = 1 << Flow.WIDE_LEVELS;

    private boolean widens;

    /**
     * Prepares to start.
     *
     * @param row the blocks of h
     * @param error how far the true h is from it
     * @param rate of the bound on the state that the defect will meet
     */
    March(Flow flow, double[] row, double[] error, double rate) {
        this.flow = flow;
        this.row = row;
        this.rate = rate;
        jump = error.clone();
        defect = new double[error.length];
        level = flow.narrowLevel;
    }

    boolean isOver() {
        return level < Long.SIZE - 1 && end == 1L << level;
    }

    /** Returns the start of the present cell. */
    double start() {
        return Math.scalb(end - 1.0, -level);
    }

    /** Returns the time reached. */
    Rational time() {
        return Rational.of(end).scaleB(-level);
    }

    int level() {
        return level;
    }

    int degree() {
        return degree;
    }

    /** Returns the coefficient of {@code s^k} on the present cell, until the next is entered. */
    double[] term(int k) {
        return terms[k];
    }

    /** Returns the row at the time reached. */
    double[] row() {
        return row;
    }

    /**
     * Bounds the integral of {@code |r(s)| exp(rate (t - s))}, jumps included, for all t in the present cell and for every
     * member of the plant.
     */
    double[] defect() {
        return defect;
    }

    /** Bounds the jump into the present cell. */
    double[] entry() {
        return entry;
    }

    /** Bounds the integral of {@code |r(s)|} on the present cell alone. */
    double[] area() {
        return area;
    }

    /**
     * Returns the crest of that {@link #area}, as {@link Growth#weigh} takes it. A polynomial is at most such an area times
     * the number of its coefficients. Without parameters, the area on a narrow cell comes from the powers alone, and those
     * are high only near its end.
     */
    double crest() {
        return level == flow.narrowLevel && flow.remainder.isEmpty() ? CREST_OF_POWERS : degree + 1;
    }

    /** Bounds the factor by which the bound on the state grows across the present cell. */
    double growth() {
        return Up.exp(Math.scalb(rate, -level));
    }

    /** Bounds the {@link #defect} for the {@link #row}. */
    double[] defectOfRow() {
        return IntStream.range(0, defect.length)
                .mapToDouble(j -> Up.of(defect[j] + jump[j]))
                .toArray();
    }

    Extents extents() {
        if (extents == null) {
            extents = new Extents(terms, degree);
        }
        return extents;
    }

    /** Enters the next cell, and tells whether there was the budget and the range for it. */
    boolean advance(Effort effort) {
        if (effort.isSpent()) {
            return false;
        }
        terms[0] = row;
        extents = null;
        peak = Math.max(peak, size(row, flow.movingWeights));
        double[] lifted = wide(effort).orElseGet(() -> narrow(effort));
        if (++end > MOST_CELLS) {
            return false;
        }
        double length = Math.scalb(1.0, -level);
        flow.remainder.ifPresent(remainder -> {
            double[] left = remainder.times(extents().area);
            for (int j = 0; j < left.length; j++) {
                lifted[j] += left[j] * length;
            }
        });
        double growth = growth();
        entry = jump;
        area = new double[defect.length];
        fold(lifted, area);
        for (int j = 0; j < defect.length; j++) {
            entry[j] = Up.of(entry[j]);
            area[j] = Up.of(area[j]);
            defect[j] = Up.of(Up.of(defect[j] + entry[j] + area[j]) * growth);
        }
        leave();
        effort.spend(OVERHEAD + (flow.remainder.isPresent() ? (long) row.length * degree * degree / 2 : 0));
        return Dense.largest(defect) < Double.POSITIVE_INFINITY;
    }

    /** No parameter is above 1, so the defects of the blocks add up. */
    private static void fold(double[] lifted, double[] sum) {
        for (int offset = 0; offset < lifted.length; offset += sum.length) {
            for (int j = 0; j < sum.length; j++) {
                sum[j] += lifted[offset + j];
            }
        }
    }

    /** Sums the terms from the smallest, with each rounding at most {@code 2^-53} of a partial sum. */
    private void leave() {
        double[] sum = terms[degree].clone();
        double[] error = new double[sum.length];
        for (int k = degree - 1; k >= 0; k--) {
            Dense.addTimes(sum, 1, terms[k]);
            Dense.addMagnitudes(error, Up.UNIT, sum);
        }
        for (int j = 0; j < sum.length; j++) {
            if (Math.abs(sum[j]) * flow.movingWeights[j] < NEGLIGIBLE * peak && flow.movingWeights[j] > 0) {
                error[j] += Math.abs(sum[j]);
                sum[j] = 0;
            }
        }
        row = sum;
        jump = new double[defect.length];
        fold(error, jump);
    }

    /** Takes Taylor's terms {@code c_(k+1) = c_k M d / (k + 1)}. The defect is their rounding, and the first one left out. */
    private double[] narrow(Effort effort) {
        double length = Math.scalb(1.0, -level);
        double first = size(row, flow.movingWeights);
        double[] exposure = new double[row.length];
        double[] error = new double[row.length];
        double last = first;
        for (degree = 0; ; degree++) {
            double[] next = buffer(degree + 1);
            boolean careful = flow.compensated.isPresent() && last > COMPENSATED_SHARE * first;
            if (careful) {
                flow.compensated.get().times(terms[degree], next);
            } else {
                flow.product.times(terms[degree], next);
            }
            Dense.scale(next, length / (degree + 1));
            // The integral of s^k is 1 / (k + 1).
            Dense.addMagnitudes(exposure, (careful ? CompensatedProduct.GAIN : 1) / (degree + 1), terms[degree]);
            if (careful) {
                Dense.addMagnitudes(error, Up.gamma(4), next);
            }
            effort.spend(flow.product.cost() * (careful ? 3 : 1));
            last = size(next, flow.weights);
            boolean small = degree >= LOWEST_DEGREE && !(last > flow.tolerance * first);
            if (small || last == 0 || degree == HIGHEST_DEGREE) {
                Dense.addMagnitudes(error, 1, next);
                return addRounding(exposure, length, error);
            }
        }
    }

    /** Adds the rounding of the products, of M itself (two units), and of up to three operations that follow. */
    private double[] addRounding(double[] exposure, double length, double[] error) {
        for (int j = 0; j < exposure.length; j++) {
            exposure[j] += Up.TINY;
        }
        double[] sizes = flow.magnitudes.times(exposure);

        for (int j = 0; j < error.length; j++) {
            error[j] += sizes[j] * length * flow.product.gamma(j, 5);
        }
        return error;
    }

    /** Takes as wide a cell as has an interpolating polynomial with a small defect, once the fast modes have died. */
    private Optional<double[]> wide(Effort effort) {
        int first = flow.narrowLevel - Flow.WIDE_LEVELS;
        if (level == flow.narrowLevel) {
            if (!flow.triesWideCells || end < nextTry || end % (1 << Flow.WIDE_LEVELS) != 0) {
                return Optional.empty();
            }
            moveTo(first);
        } else if (widens && end % 2 == 0) {
            moveTo(level - 1);
        }
        for (; level <= first; moveTo(level + 1)) {
            double length = Math.scalb(1.0, -level);
            var cell = new WideCell(flow, row, level);
            effort.spend(cell.cost());
            double[] rounding = addRounding(cell.exposure, length, cell.rounding);
            double enough = Math.max(
                    flow.tolerance * peak,
                    WideCell.NOISE * (size(rounding, flow.weights) + Up.UNIT * size(row, flow.movingWeights)));
            enough = Math.max(enough, SHARE_OF_DEFECT * size(defect, flow.weights));
            double missed = size(cell.defect, flow.weights);
            if (missed <= enough && rate * length <= 1) {
                widens = missed <= enough / 4;
                degree = WideCell.DEGREE;
                System.arraycopy(cell.terms, 0, terms, 0, degree + 1);
                Dense.addTimes(rounding, 1, cell.defect);
                return Optional.of(rounding);
            }
        }
        moveTo(flow.narrowLevel);
        nextTry = end + Math.max(1, end / 4);
        return Optional.empty();
    }

    private void moveTo(int other) {
        boolean fits = other - level < Long.numberOfLeadingZeros(end) - 2;
        end = other < level ? end >> (level - other) : fits ? end << (other - level) : MOST_CELLS;
        level = other;
    }

    private double[] buffer(int k) {
        if (terms[k] == null) {
            terms[k] = new double[row.length];
        }
        return terms[k];
    }

    private static double size(double[] values, double[] weights) {
        double sum = 0;
        for (int j = 0; j < values.length; j++) {
            sum += Math.abs(values[j]) * weights[j];
        }
        return sum;
    }
}
