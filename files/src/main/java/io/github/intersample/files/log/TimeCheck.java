package io.github.intersample.files.log;

import io.github.intersample.files.text.Decimals;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Plant;
import java.util.ArrayList;
import java.util.List;

/** Looks in a log with times for signs that the problem does not describe it. No verdict depends on this. */
public final class TimeCheck {
    /** Passes over times that were printed to a few digits. */
    private static final double SLACK = 1e-4;

    private final Rational dt;
    private final double longestHold;
    private final ModelFit fit;

    private double previous = Double.NaN;
    private long gaps;
    private long firstGapLine;
    private double widestGap;

    /** Starts before the first row. */
    public TimeCheck(Plant plant, Rational dt, List<String> states) {
        this.dt = dt;
        longestHold = dt.toDoubleUp() * (1 + SLACK);
        fit = new ModelFit(plant, dt.toDoubleDown(), states);
    }

    /** Takes in the next block. */
    public void add(LogBlock block) {
        for (int row = 0; row < block.rows(); row++) {
            double time = block.time(row);
            double step = time - previous;
            previous = time;
            if (step > longestHold + 2 * Math.ulp(time)) {
                firstGapLine = gaps++ == 0 ? block.line(row) : firstGapLine;
                widestGap = Math.max(widestGap, Math.min(step, Double.MAX_VALUE));
            }
            if (row > 0 && step > 0 && Double.isFinite(step)) {
                fit.offer(block, row - 1, step);
            }
        }
    }

    /** Returns a sentence for each doubt. */
    public List<String> warnings() {
        var warnings = new ArrayList<String>();
        if (gaps > 0) {
            warnings.add("the time advances by up to " + Decimals.about(Rational.of(widestGap), 5)
                    + ", more than dt = " + Decimals.abridged(dt) + " ("
                    + (gaps == 1 ? "" : Decimals.count(gaps) + " times, first ")
                    + "on line " + firstGapLine + "), but the result covers only the first dt of each hold");
        }
        fit.warning().ifPresent(warnings::add);
        return warnings;
    }
}
