package io.github.intersample.files.log;

import io.github.intersample.files.Warning;
import io.github.intersample.files.log.Clock.Kind;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Plant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Looks in a log with times for signs that the problem does not describe it. No verdict depends on this. */
final class TimeCheck {
    /** In seconds: the usual units, then .NET's ticks, minutes, hours and a spreadsheet's days. */
    private static final double[] UNITS = {1, 1e-3, 1e-6, 1e-9, 1e-7, 60, 3600, TimeText.DAY};

    private static final int USUAL_UNITS = 4;

    /** Clocks that start further apart than so many holds just count from different moments. */
    private static final double SAME_ORIGIN = 100;

    private final Layout layout;
    private final Rational dt;
    private final double seconds;
    private final Supplier<ModelFit> fits;
    private final ModelFit fit;
    private final List<Ticks> clocks = new ArrayList<>();
    private final Map<String, Warning> warnings = new LinkedHashMap<>();
    private double[] offsets = new double[0];
    private boolean started;

    /** Starts before the first row. Without a plant, the rows are not compared with it. */
    TimeCheck(Layout layout, Optional<Plant> plant, Rational dt) {
        this.layout = layout;
        this.dt = dt;
        seconds = dt.toDoubleUp();
        fits = () -> new ModelFit(plant, seconds, layout.signals.states());
        fit = fits.get();
    }

    /** Takes in the next block. */
    void add(LogBlock block) {
        if (!started) {
            choose(block);
            started = true;
        }
        for (int k = 0; k < clocks.size(); k++) {
            double[] steps = clocks.get(k).add(block);
            if (k > 0) {
                compare(block, k);
            } else if (clocks.get(0).clock.isNamed()) {
                // Rows that are only numbered need not be a trajectory.
                offer(fit, block, steps, seconds / clocks.get(0).hold);
            }
        }
    }

    private static void offer(ModelFit fit, LogBlock block, double[] steps, double unit) {
        for (int row = 1; row < steps.length; row++) {
            if (steps[row] > 0 && Double.isFinite(steps[row] * unit)) {
                fit.offer(block, row - 1, steps[row] * unit);
            }
        }
    }

    /** Takes every clock that is one by its name, or else the best of the others, and finds their units. */
    private void choose(LogBlock block) {
        var unreadable = new ArrayList<Clock>();
        for (int k = 0; k < layout.clocks.size(); k++) {
            Clock clock = layout.clocks.get(k);

            if (Arrays.stream(block.times(k)).allMatch(Double::isNaN)) {
                unreadable.add(clock);
            } else if (clock.isNamed() || clocks.isEmpty()) {
                ticks(block, k).ifPresent(clocks::add);
            }
        }
        if (clocks.isEmpty() && !unreadable.isEmpty() && block.rows() > 1) {
            warn(
                    "time_unreadable",
                    "the column " + unreadable.get(0).name() + " holds no times that can be read, so"
                            + " missing rows would go unseen; write it in seconds, or as 2024-05-03 10:00:00.1");
        }
        offsets = new double[clocks.size()];
        for (int k = 1; k < offsets.length; k++) {
            double offset = holds(block, k, 0) - holds(block, 0, 0);
            offsets[k] =
                    Math.abs(offset) < SAME_ORIGIN && isTwin(clocks.get(k).clock, clocks.get(0).clock) ? 0 : offset;
        }
    }

    /** Exports that give each signal its own time column repeat its name, perhaps with a number. */
    private static boolean isTwin(Clock one, Clock other) {
        return one.name().replaceAll("[^\\p{L}]", "").equals(other.name().replaceAll("[^\\p{L}]", ""));
    }

    private Optional<Ticks> ticks(LogBlock block, int k) {
        Clock clock = layout.clocks.get(k);
        double[] steps = Ticks.steps(Double.NaN, block.times(k));
        double[] forward = Arrays.stream(steps)
                .filter(step -> step >= 0 && Double.isFinite(step))
                .toArray();
        double usual = forward.length == 0 ? 0 : Clocks.median(forward);
        double resolution = IntStream.range(0, Math.min(block.rows(), 64))
                .mapToDouble(row -> block.resolution(k, row))
                .min()
                .orElse(0);
        double hold = hold(block, clock, steps, usual);
        return hold > 0 && Double.isFinite(hold)
                ? Optional.of(new Ticks(clock, k, hold, usual, resolution))
                : Optional.empty();
    }

    /** Returns dt in the units of a clock, or NaN if it is none after all. */
    private double hold(LogBlock block, Clock clock, double[] steps, double usual) {
        if (clock.kind() == Kind.COUNTER) {
            return 1;
        }
        // The problem's unit of time need not be the second.
        if (isNear(usual, seconds)) {
            return seconds;
        }
        double[] units = Double.isNaN(clock.unit()) ? UNITS : new double[] {clock.unit()};
        for (double unit : clock.kind() == Kind.STEADY ? Arrays.copyOf(units, USUAL_UNITS) : units) {
            if (isNear(usual * unit, seconds)) {
                return seconds / unit;
            }
        }
        if (clock.kind() == Kind.STEADY) {
            return Double.NaN;
        }
        if (units.length == 1 || usual == 0) {
            return seconds / units[0];
        }
        double nearest = Arrays.stream(UNITS, 0, USUAL_UNITS)
                .boxed()
                .min(Comparator.comparingDouble(unit -> Math.abs(Math.log(usual * unit / seconds))))
                .orElseThrow();
        if (usual != Math.rint(usual)
                || layout.clocks.stream().filter(Clock::isNamed).count() > 1) {
            return seconds / nearest;
        }
        // A lone clock may count in ticks of its own, which shows where the plant moves by dt from row to row.
        ModelFit trial = fits.get();
        offer(trial, block, steps, nearest);
        return trial.followsOnlyDt() ? usual : seconds / nearest;
    }

    private static boolean isNear(double step, double hold) {
        return Math.abs(step - hold) <= hold / 20;
    }

    private double holds(LogBlock block, int k, int row) {
        return block.times(clocks.get(k).index)[row] / clocks.get(k).hold;
    }

    private void compare(LogBlock block, int k) {
        double allowed = 0.75 + clocks.get(0).uncertainty() + clocks.get(k).uncertainty();
        for (int row = 0; row < block.rows() && !warnings.containsKey("clocks"); row++) {
            if (Math.abs(holds(block, k, row) - holds(block, 0, row) - offsets[k]) > allowed) {
                Clock one = clocks.get(0).clock;
                Clock other = clocks.get(k).clock;
                warn(
                        "clocks",
                        "the clocks in columns " + (one.column() + 1) + " (" + one.name() + ") and "
                                + (other.column() + 1)
                                + " (" + other.name() + ") disagree from line " + block.line(row)
                                + " on, so a row's values may not"
                                + " belong together; resample them to one clock, or name the one that counts with --time");
            }
        }
    }

    private void warn(String code, String doubt) {
        warnings.putIfAbsent(code, new Warning(code, layout.file + ": " + doubt));
    }

    /** Returns the doubts, after the last block. */
    List<Warning> warnings() {
        clocks.stream().limit(1).forEach(clock -> clock.gaps(dt).ifPresent(gaps -> warn("time_gap", gaps)));
        fit.warning().ifPresent(misfit -> warn("model_fit", misfit));
        return List.copyOf(warnings.values());
    }
}
