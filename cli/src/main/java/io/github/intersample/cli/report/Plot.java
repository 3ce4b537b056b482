package io.github.intersample.cli.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** One signal against its bounds. Parts are collected first, since the vertical axis depends on them all. */
final class Plot {
    private static final int HEIGHT = 200;
    private static final int TOP = 6;
    private static final int BOTTOM = HEIGHT - 36;
    private static final int LONGEST_LABEL = 8;
    private static final double LARGEST = 1e300;

    /** A bound is left out if it is more than this many ranges of the data away, as it would flatten the curve. */
    private static final double NEAR = 2;

    private final PlotFrame frame;
    private final List<Bound> bounds;
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    private final List<Consumer<Canvas>> parts = new ArrayList<>();

    private boolean labelsLeft;

    Plot(PlotFrame frame, List<Bound> bounds) {
        this.frame = frame;
        this.bounds = bounds;
    }

    /** Adds curves, each on its own or, for a held input, as one staircase. */
    void lines(List<Polyline> curves, boolean joined) {
        List<Polyline> shown = curves.stream().map(this::admit).toList();
        parts.add(canvas -> canvas.lines(shown, joined));
    }

    /** Adds the area between two curves. */
    void band(String style, Polyline low, Polyline high) {
        Polyline lower = admit(low);
        Polyline upper = admit(high);
        parts.add(canvas -> canvas.band(style, lower, upper));
    }

    void dots(String style, List<Polyline> points) {
        List<Polyline> shown = points.stream().map(this::admit).toList();
        parts.add(canvas -> canvas.dots(style, shown));
    }

    /** Marks each whole number of holds. */
    void instants() {
        parts.add(canvas -> LongStream.rangeClosed((long) frame.min(), (long) frame.max())
                .forEach(k -> canvas.upright("instant", (double) k)));
    }

    /** Rings the proved worst point. */
    void witness(double time, Bound bound) {
        range.accept(bound.reached());
        keepLabelsAwayFrom(time);
        parts.add(canvas -> canvas.ring(time, bound.reached()));
    }

    void keepLabelsAwayFrom(double time) {
        labelsLeft |= time > frame.min() + 0.7 * (frame.max() - frame.min());
    }

    /** Shows how far the signal can go for any plant and disturbance. */
    void provedReach() {
        for (Bound bound : bounds) {
            if (Math.abs(bound.unpassed()) < LARGEST) {
                range.accept(bound.unpassed());
                parts.add(canvas -> canvas.level("proved", bound.unpassed()));
            }
        }
    }

    private Polyline admit(Polyline curve) {
        double[] values = curve.values().clone();
        for (Bound bound : bounds) {
            Arrays.setAll(values, k -> bound.confine(values[k]));
        }
        Arrays.stream(values).forEach(range);
        return new Polyline(curve.times(), values);
    }

    /** Returns the drawing; {@code id} is unique in the page. */
    String html(String id, String label) {
        if (!(range.getMin() > -LARGEST && range.getMax() < LARGEST && range.getCount() > 0)) {
            return Html.text("p class=\"blank\"", "These values are beyond the range of floating point.");
        }
        List<Bound> shown = bounds.stream().filter(this::isNear).toList();
        shown.forEach(bound -> range.accept(bound.level()));
        Axis y = verticalAxis();
        var svg = new Svg(frame.width(), HEIGHT, label);
        var canvas = new Canvas(svg, frame.axis(), y, id, bounds);
        scale(svg, canvas, y);
        shown.forEach(canvas::forbidden);
        frame.label(svg, BOTTOM);
        parts.forEach(part -> part.accept(canvas));
        shown.forEach(bound -> canvas.label(bound, labelsLeft));
        return svg.toString();
    }

    /** The bound that matters most is also shown beside a flat line, and where it is within a fifth of the values. */
    private boolean isNear(Bound bound) {
        double spread = range.getMax() - range.getMin();
        double distance = Math.max(range.getMin() - bound.level(), bound.level() - range.getMax());
        boolean telling = bound.equals(bounds.get(0)) && (spread == 0 || distance <= Math.abs(bound.level()) / 5);
        return Math.abs(bound.level()) < LARGEST && (telling || distance <= NEAR * spread);
    }

    /** Labels that would be too long count from the lowest of them, which is written once inside the plot. */
    private static void scale(Svg svg, Canvas canvas, Axis y) {
        List<BigDecimal> ticks = y.ticks(4, 0);
        boolean offset = ticks.stream()
                .anyMatch(tick -> tick.precision() > 4 && Axis.label(tick).length() > LONGEST_LABEL);
        for (BigDecimal tick : ticks) {
            double height = y.pixel(tick.doubleValue());
            canvas.level("grid", tick.doubleValue());
            if (!offset) {
                svg.text("end", PlotFrame.LEFT - 7, height + 4, Axis.label(tick));
            } else if (tick.compareTo(ticks.get(0)) == 0) {
                svg.text("limit", PlotFrame.LEFT - 30, height + 4, Axis.label(tick));
            } else {
                svg.text(
                        "end",
                        PlotFrame.LEFT - 7,
                        height + 4,
                        "+" + Axis.label(tick.subtract(ticks.get(0)).stripTrailingZeros()));
            }
        }
    }

    private Axis verticalAxis() {
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        double spread = range.getMax() - range.getMin();
        // A smaller spread may be nothing but rounding.
        double margin = size < 1 / LARGEST ? 1 : spread < 1e-9 * size ? 0.01 * size : 0.14 * spread;
        return new Axis(range.getMin() - margin, range.getMax() + margin, BOTTOM, TOP);
    }
}
