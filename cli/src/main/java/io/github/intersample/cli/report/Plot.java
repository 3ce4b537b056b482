package io.github.intersample.cli.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;

/** One signal against its bounds. Parts are collected first, since the vertical axis depends on them all. */
final class Plot {
    private static final int HEIGHT = 200;
    private static final int TOP = 6;
    private static final int BOTTOM = HEIGHT - 36;
    private static final double LARGEST = 1e300;

    /** A bound is left out if it is more than this many ranges of the data away, as it would flatten the curve. */
    private static final double NEAR = 2;

    private final Frame frame;
    private final List<Bound> bounds;
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    private final List<Consumer<Canvas>> parts = new ArrayList<>();

    Plot(Frame frame, List<Bound> bounds) {
        this.frame = frame;
        this.bounds = bounds;
    }

    /** Adds curves, each on its own or, for a held input, as one staircase. */
    void lines(List<Curve> curves, boolean joined) {
        List<Curve> shown = curves.stream().map(this::admit).toList();
        parts.add(canvas -> canvas.lines(shown, joined));
    }

    /** Adds the area between two curves. */
    void band(String style, Curve low, Curve high) {
        Curve lower = admit(low);
        Curve upper = admit(high);
        parts.add(canvas -> canvas.band(style, lower, upper));
    }

    void dots(String style, List<Curve> points) {
        List<Curve> shown = points.stream().map(this::admit).toList();
        parts.add(canvas -> canvas.dots(style, shown));
    }

    /** Rings the proved worst point. */
    void witness(double time, Bound bound) {
        range.accept(bound.reached());
        parts.add(canvas -> canvas.ring(time, bound.reached()));
    }

    /** Shows how far the signal can go for any plant within the intervals. */
    void provedReach() {
        for (Bound bound : bounds) {
            if (Math.abs(bound.unpassed()) < LARGEST) {
                range.accept(bound.unpassed());
                parts.add(canvas -> canvas.level("proved", bound.unpassed()));
            }
        }
    }

    private Curve admit(Curve curve) {
        double[] values = curve.values().clone();
        for (Bound bound : bounds) {
            Arrays.setAll(values, k -> bound.confine(values[k]));
        }
        Arrays.stream(values).forEach(range);
        return new Curve(curve.times(), values);
    }

    /** Returns the drawing; {@code id} is unique in the page. */
    String html(String id, String label) {
        if (!(range.getMin() > -LARGEST && range.getMax() < LARGEST && range.getCount() > 0)) {
            return Html.text("p class=\"blank\"", "These values are beyond the range of floating point.");
        }
        double near = NEAR * Math.max(range.getMax() - range.getMin(), 0.1 * Math.abs(range.getMax()));
        List<Bound> shown = bounds.stream()
                .filter(bound -> Math.abs(bound.level()) < LARGEST)
                .filter(bound ->
                        near == 0 || (bound.level() >= range.getMin() - near && bound.level() <= range.getMax() + near))
                .toList();
        shown.forEach(bound -> range.accept(bound.level()));
        Axis y = verticalAxis();
        var svg = new Svg(frame.width(), HEIGHT, label);
        var canvas = new Canvas(svg, frame.axis(), y, id, bounds);
        for (BigDecimal tick : y.ticks(4, 0)) {
            canvas.level("grid", tick.doubleValue());
            svg.text("end", Frame.LEFT - 7, y.pixel(tick.doubleValue()) + 4, Axis.label(tick));
        }
        shown.forEach(canvas::forbidden);
        frame.label(svg, BOTTOM);
        parts.forEach(part -> part.accept(canvas));
        shown.forEach(canvas::label);
        return svg.toString();
    }

    private Axis verticalAxis() {
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        double spread = range.getMax() - range.getMin();
        // The labels have room for about five digits, and a smaller spread is a flat line to the eye.
        double margin = size < 1 / LARGEST ? 1 : spread < 1e-4 * size ? 0.01 * size : 0.14 * spread;
        return new Axis(range.getMin() - margin, range.getMax() + margin, BOTTOM, TOP);
    }
}
