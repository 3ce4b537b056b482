package io.github.intersample.cli.report;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.proofs.envelope.Piece;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Curves over one hold, at shared times so close together that straight lines between them follow the envelope. A
 * stiff plant gets its times near 0, and a swinging one some for every swing.
 */
final class Traces {
    /** How far a line may stray from a curve, as a share of that curve's range. */
    private static final double TOLERATED = 1.0 / 1000;

    /** A curve whose range is this far below the largest value is only rounding. */
    private static final double NOISE = 1e-12;

    /** A piece is a polynomial of a few swings at most, so this many points show how it bends. */
    private static final int PROBED = 16;

    private static final int MOST_IN_A_PIECE = 128;

    /** With three of four times left out, a line strays by 1 part in 60, which a reader need not be told. */
    private static final int UNNOTICED_STRIDE = 4;

    private final int mostTimes;
    private final double[] low;
    private final double[] high;
    private final List<Double> times = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();
    private long offered;
    private int stride = 1;

    Traces(int count, int mostTimes) {
        this.mostTimes = mostTimes;
        low = new double[count];
        high = new double[count];
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
    }

    /** Takes in the next piece of the envelope. */
    void add(Piece<Interval> piece) {
        IntervalMatrix<Interval> centre = piece.coefficients().centre();
        double[][] polynomials = new double[low.length][centre.cols()];
        for (int i = 0; i < low.length; i++) {
            for (int k = 0; k < centre.cols(); k++) {
                Interval coefficient = centre.get(i, k);
                polynomials[i][k] = Double.isFinite(coefficient.mag()) ? coefficient.mid() : Double.NaN;
            }
        }
        double from = piece.from().toDoubleDown();
        double to = piece.to().toDoubleDown();
        int lines = lines(polynomials);
        for (int k = times.isEmpty() ? 0 : 1; k <= lines; k++) {
            double s = (double) k / lines;
            if (offered++ % stride == 0 || (k == lines && to == 1)) {
                keep(k == lines ? to : from + s * (to - from), at(polynomials, s));
            }
        }
    }

    /** Returns how many lines follow a piece: one strays by an eighth of its second difference. */
    private int lines(double[][] polynomials) {
        double[][] probed = IntStream.rangeClosed(0, PROBED)
                .mapToObj(k -> at(polynomials, (double) k / PROBED))
                .toArray(double[][]::new);
        double largest = 0;
        for (double[] point : probed) {
            for (int i = 0; i < low.length; i++) {
                low[i] = Math.min(low[i], point[i]);
                high[i] = Math.max(high[i], point[i]);
                largest = Math.max(largest, Math.max(-low[i], high[i]));
            }
        }
        double worst = 0;
        for (int k = 1; k < PROBED; k++) {
            for (int i = 0; i < low.length; i++) {
                double stray = Math.abs(probed[k - 1][i] - 2 * probed[k][i] + probed[k + 1][i]) / 8;
                double share = stray / (TOLERATED * (high[i] - low[i]) + NOISE * largest);
                worst = share > worst ? share : worst;
            }
        }
        return (int) Math.max(1, Math.min(MOST_IN_A_PIECE, Math.ceil(PROBED * Math.sqrt(worst))));
    }

    private static double[] at(double[][] polynomials, double s) {
        double[] point = new double[polynomials.length];
        for (int i = 0; i < point.length; i++) {
            for (int k = polynomials[i].length - 1; k >= 0; k--) {
                point[i] = point[i] * s + polynomials[i][k];
            }
        }
        return point;
    }

    private void keep(double time, double[] point) {
        if (times.size() >= mostTimes) {
            int half = (times.size() + 1) / 2;
            for (int k = 0; k < half; k++) {
                times.set(k, times.get(2 * k));
                values.set(k, values.get(2 * k));
            }
            times.subList(half, times.size()).clear();
            values.subList(half, values.size()).clear();
            stride *= 2;
        }
        times.add(time);
        values.add(point);
    }

    int size() {
        return times.size();
    }

    /** Tells whether the lines follow the curves everywhere. */
    boolean isResolved() {
        return stride <= UNNOTICED_STRIDE;
    }

    /** Returns one curve, over fractions of the hold. */
    Polyline curve(int index) {
        return new Polyline(
                times.stream().mapToDouble(time -> time).toArray(),
                values.stream().mapToDouble(point -> point[index]).toArray());
    }

    /** Takes the curves as weights, and writes their sums at the k-th time for a block with an array for each component. */
    void combine(int k, double[][] components, double[] sums) {
        Arrays.fill(sums, 0);
        double[] weights = values.get(k);
        for (int j = 0; j < weights.length; j++) {
            double weight = weights[j];
            double[] component = components[j];
            for (int i = 0; weight != 0 && i < sums.length; i++) {
                sums[i] += weight * component[i];
            }
        }
    }
}
