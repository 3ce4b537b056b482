package io.github.intersample.cli.report;

import java.util.List;
import java.util.stream.IntStream;

/** Draws data between two axes. What lies beyond a violated bound takes the colour of a violation. */
final class Canvas {
    private final Svg svg;
    private final Axis x;
    private final Axis y;
    private final String paint;

    Canvas(Svg svg, Axis x, Axis y, String id, List<Bound> bounds) {
        this.svg = svg;
        this.x = x;
        this.y = y;
        paint = "url(#" + id + ")";
        String top = Svg.number(100 * cut(bounds, 1));
        String bottom = Svg.number(100 * cut(bounds, -1));
        svg.raw("""
                <linearGradient id="%s" gradientUnits="userSpaceOnUse" x2="0" y1="%s" y2="%s">%s\
                <stop class="in" offset="%s%%"/><stop class="in" offset="%s%%"/>%s</linearGradient>""".formatted(
                id, Svg.number(y.to()), Svg.number(y.from()), beyond(top, "0"), top, bottom, beyond(bottom, "100")));
    }

    /** Returns where the violated bound of this side lies, as a share of the height from the top. */
    private double cut(List<Bound> bounds, int sign) {
        double level = bounds.stream()
                .filter(bound -> bound.sign() == sign && bound.isViolated())
                .mapToDouble(Bound::level)
                .findFirst()
                .orElse(sign * Double.POSITIVE_INFINITY);
        return Math.max(0, Math.min(1, (y.max() - level) / (y.max() - y.min())));
    }

    private static String beyond(String offset, String edge) {
        return offset.equals(edge) ? "" : "<stop class=\"out\" offset=\"" + offset + "%\"/>";
    }

    void level(String style, double value) {
        svg.line(style, x.from(), y.pixel(value), x.to(), y.pixel(value));
    }

    void upright(String style, double time) {
        svg.line(style, x.pixel(time), y.from(), x.pixel(time), y.to());
    }

    void forbidden(Bound bound) {
        String edge = Svg.number(bound.sign() > 0 ? y.to() : y.from());
        String line = "M" + Svg.point(x.from(), y.pixel(bound.level())) + "H" + Svg.number(x.to());
        svg.path("forbidden", line + "V" + edge + "H" + Svg.number(x.from()) + "z", "");
        level("bound", bound.level());
    }

    void label(Bound bound, boolean left) {
        double height = y.pixel(bound.level()) + (bound.sign() > 0 ? -4 : 12);
        svg.text(left ? "limit" : "end limit", left ? x.from() + 4 : x.to() - 4, height, bound.label());
    }

    void lines(List<Polyline> curves, boolean joined) {
        var steps = new StringBuilder();
        for (Polyline curve : curves) {
            steps.append(joined && !steps.isEmpty() ? 'L' : 'M');
            visible(curve).forEach(k -> steps.append(at(curve, k)).append(' '));
        }
        svg.path("trace", steps, " stroke=\"" + paint + "\"");
    }

    void band(String style, Polyline low, Polyline high) {
        var steps = new StringBuilder("M");
        visible(high).forEach(k -> steps.append(at(high, k)).append(' '));
        visible(low)
                .map(k -> -k)
                .sorted()
                .forEach(k -> steps.append(at(low, -k)).append(' '));
        svg.path(style, steps.append('z'), " stroke=\"" + paint + "\" fill=\"" + paint + "\"");
    }

    void dots(String style, List<Polyline> points) {
        var steps = new StringBuilder();
        points.forEach(point -> steps.append('M').append(at(point, 0)).append("h0"));
        svg.path(style, steps, "");
    }

    void ring(double time, double value) {
        svg.ring("worst", x.pixel(time), y.pixel(value));
    }

    private String at(Polyline curve, int k) {
        return Svg.point(x.pixel(curve.times()[k]), y.pixel(curve.values()[k]));
    }

    /** Thins a curve to its ends and to the lowest and highest point in each column of pixels, so that no peak goes. */
    private IntStream visible(Polyline curve) {
        IntStream.Builder kept = IntStream.builder().add(0).add(curve.size() - 1);
        for (int first = 0, next = 0; first < curve.size(); first = next) {
            double column = Math.floor(x.pixel(curve.times()[first]));
            while (next < curve.size() && x.pixel(curve.times()[next]) < column + 1) {
                next++;
            }
            Polyline part = curve.part(first, next - 1);
            kept.add(first + part.peak(1)).add(first + part.peak(-1));
        }
        return kept.build().sorted().distinct();
    }
}
