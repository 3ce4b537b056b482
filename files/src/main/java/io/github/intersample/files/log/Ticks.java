package io.github.intersample.files.log;

import io.github.intersample.files.text.Decimals;
import io.github.intersample.files.text.Messages;
import io.github.intersample.interval.Rational;
import java.util.Optional;

/** The steps of one clock from row to row, and the gaps among them. */
final class Ticks {
    /** Passes over times that were printed to a few digits. */
    private static final double SLACK = 1e-4;

    /** Stamps jitter both ways, so a step may be long by a few times what another is short, but not by a whole row. */
    private static final double JITTER_FACTOR = 3;

    private static final double MOST_JITTER = 0.6;

    final Clock clock;
    final int index;

    /** The hold time in the clock's own units. */
    final double hold;

    private final double usual;
    private double resolution;
    private double jitter;
    private double previous = Double.NaN;
    private long gaps;
    private long firstGapLine;
    private double widestGap;

    /** Takes the usual step and the value of the last printed digit, both from the first rows. */
    Ticks(Clock clock, int index, double hold, double usual, double resolution) {
        this.clock = clock;
        this.index = index;
        this.hold = hold;
        this.usual = usual;
        this.resolution = resolution;
    }

    /** Returns the steps into each row of a block, given what the clock showed before it. */
    static double[] steps(double before, double[] times) {
        double[] steps = new double[times.length];
        for (int row = 0; row < times.length; row++) {
            steps[row] = times[row] - (row == 0 ? before : times[row - 1]);
        }
        return steps;
    }

    /** Takes in the next block, and returns its steps. */
    double[] add(LogBlock block) {
        double[] times = block.times(index);
        double[] steps = steps(previous, times);
        boolean periodic = Math.abs(usual - hold) < hold / 20;
        for (double step : steps) {
            if (periodic && step > hold * (1 - MOST_JITTER)) {
                jitter = Math.max(jitter, Math.min(JITTER_FACTOR * (hold - step), MOST_JITTER * hold));
            }
        }
        for (int row = 0; row < steps.length; row++) {
            double step = steps[row];
            if (step > hold * (1 + SLACK) && isGap(step - 2 * Math.ulp(times[row]), block, row)) {
                firstGapLine = gaps++ == 0 ? block.line(row) : firstGapLine;
                widestGap = Math.max(widestGap, steps[row]);
            }
        }
        previous = times.length == 0 ? previous : times[times.length - 1];
        return steps;
    }

    private boolean isGap(double step, LogBlock block, int row) {
        if (step <= (hold + jitter) * (1 + SLACK)) {
            return false;
        }
        // Stamps that are rounded to a coarse digit advance by the next multiple of it now and then.
        resolution = Math.min(resolution, block.resolution(index, row));
        boolean rounded =
                resolution > 0 && usual < hold + resolution / 2 && (resolution < hold || usual < resolution / 2);
        return !rounded || step > Math.ceil(hold / resolution - SLACK) * resolution * (1 + SLACK);
    }

    /** Returns by how many holds this clock may be off without being wrong. */
    double uncertainty() {
        return resolution > hold && usual < resolution / 2 ? resolution / hold : 0;
    }

    /** Describes the gaps, if there are any. */
    Optional<String> gaps(Rational dt) {
        if (gaps == 0) {
            return Optional.empty();
        }
        Rational widest = dt.mul(Rational.of(Math.min(widestGap / hold, Double.MAX_VALUE)));
        return Optional.of("the time advances by up to "
                + Decimals.about(widest, 5) + ", more than dt = " + Decimals.abridged(dt) + " ("
                + (gaps == 1 ? "" : Decimals.count(gaps) + " times, first ") + "on line " + firstGapLine
                + ") in the column " + Messages.quote(clock.name())
                + ", but the result covers only the first dt of each hold");
    }
}
