package io.github.intersample.cli.report;

import java.math.BigDecimal;

/**
 * The size of a plot and its horizontal axis.
 *
 * @param unit what one step of the data is on the axis's labels
 * @param caption what the labels count
 * @param whole whether they count samples
 */
record PlotFrame(int width, double min, double max, double unit, String caption, boolean whole) {
    static final int WIDE = 700;
    static final int HALF = 520;
    static final int NARROW = 350;
    static final int LEFT = 58;
    static final int RIGHT = 14;

    static PlotFrame ofLog(Digest log) {
        return new PlotFrame(WIDE, 1, log.holds() + 1, 1, "sample", true);
    }

    /** Frames a part of a hold, given in fractions of it. */
    static PlotFrame ofHold(int width, double from, double to, double dt) {
        return of(width, from, to, dt, " into the hold", "fraction of the hold");
    }

    /** Frames a span of a loop, given in holds since its start. */
    static PlotFrame ofTime(int width, double from, double to, double dt) {
        return of(width, from, to, dt, " since the start", "holds");
    }

    private static PlotFrame of(int width, double from, double to, double dt, String origin, String withoutUnit) {
        if (!(dt > 1e-200 && dt < 1e200)) {
            return new PlotFrame(width, from, to, 1, withoutUnit, false);
        }
        String[] units = {"s", "ms", "\u00b5s", "ns"};
        int steps = (int) Math.max(0, Math.min(units.length - 1, Math.ceil(-Math.log10(to * dt * (1 + 1e-9)) / 3)));
        return new PlotFrame(width, from, to, dt * Math.pow(1000, steps), units[steps] + origin, false);
    }

    Axis axis() {
        return new Axis(min, max, LEFT, width - RIGHT);
    }

    /** Draws the labels below a plot that ends at this height. */
    void label(Svg svg, double bottom) {
        var labels = new Axis(min * unit, max * unit * (1 + 1e-12), LEFT, width - RIGHT);
        for (BigDecimal tick : labels.ticks(width / 90, whole ? 1 : 0)) {
            double x = labels.pixel(tick.doubleValue());
            svg.line("axis", x, bottom, x, bottom + 4);
            svg.text("middle", Math.min(x, width - 3.2 * Axis.label(tick).length()), bottom + 16, Axis.label(tick));
        }
        svg.line("axis", LEFT, bottom, width - RIGHT, bottom);
        svg.text("middle", (LEFT + width - RIGHT) / 2.0, bottom + 30, caption);
    }
}
