package io.github.intersample.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Interval;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Each bound against the worst function that its data allow, which attains it. All the data are exact in binary64. */
class PeakTest {
    /** The cell from 1 to 17 of a function that starts at 0. */
    private static Span<Interval> span(double firstSlope, double lastValue, double lastSlope) {
        return new Span<>(sample(1, 0, firstSlope), sample(17, lastValue, lastSlope));
    }

    private static Sample<Interval> sample(double t, double value, double slope) {
        return new Sample<>(SmoothFunction.of(x -> x.sub(t).mul(slope).add(value)), Interval.point(t));
    }

    private static void assertSharp(double maximum, Interval upper) {
        assertTrue(upper.contains(maximum), () -> maximum + " is above " + upper);
        assertEquals(maximum, upper.sup(), 1e-9);
    }

    @Property(seed = "9", tries = 100)
    void linesMeetAtTheTopOfATent(
            @ForAll @IntRange(min = 1, max = 15) int corner,
            @ForAll @IntRange(min = 1, max = 9) int up,
            @ForAll @IntRange(min = 1, max = 9) int down) {
        double top = (double) up * corner;
        var span = span(up, top - down * (16.0 - corner), -down);
        assertSharp(top, Peak.ofLines(span, Interval.of(-down, up)).upper());
    }

    /** Two parabolas of curvature {@code up}, which rise to the corner and fall from it. */
    @Property(seed = "10", tries = 100)
    void parabolasMeetAtTheirCorner(
            @ForAll @IntRange(min = 1, max = 15) int corner,
            @ForAll @IntRange(min = 1, max = 9) int up,
            @ForAll @IntRange(min = 0, max = 9) int slope) {
        double rest = 16.0 - corner;
        double top = corner * (slope + up * corner / 2.0);
        var span = span(slope, top - rest * (1 + up * rest / 2), -1);
        Interval curvature = Interval.of(Double.NEGATIVE_INFINITY, up);
        assertSharp(top, Peak.ofParabolas(span, curvature).upper());
        assertSharp(top, Peak.ofRoundedParabolas(span, curvature));
    }

    /** Built outward from its top: curvature {@code -down} between {@code p} and {@code q}, and {@code up} beyond. */
    @Property(seed = "11", tries = 200)
    void arcTouchesBothParabolas(
            @ForAll @IntRange(min = 0, max = 7) int p,
            @ForAll @IntRange(min = 9, max = 16) int q,
            @ForAll @IntRange(min = 1, max = 9) int up,
            @ForAll @IntRange(min = 1, max = 40) int down) {
        double start = belowTop(8 - p, p, up, down);
        double end = belowTop(q - 8, 16 - q, up, down);
        var span = span(down * (8.0 - p) - up * p, start - end, up * (16.0 - q) - down * (q - 8));
        double maximum = Math.max(start, Math.max(0, start - end));
        assertSharp(maximum, Peak.ofRoundedParabolas(span, Interval.of(-down, up)));
    }

    private static double belowTop(double alongArc, double beyond, double up, double down) {
        return down * alongArc * (alongArc / 2 + beyond) - up * beyond * beyond / 2;
    }
}
