package io.github.intersample.cli.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Maps the values from {@code min} to {@code max} onto the pixels from {@code from} to {@code to}. */
record Axis(double min, double max, double from, double to) {
    double pixel(double value) {
        return from + (to - from) * ((value - min) / (max - min));
    }

    /** Returns about so many round values, at least {@code leastStep} apart. */
    List<BigDecimal> ticks(int count, double leastStep) {
        double rough = Math.max((max - min) / count, leastStep);
        int exponent = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, exponent);
        BigDecimal step = BigDecimal.valueOf(leading > 7 ? 10 : leading > 3.2 ? 5 : leading > 1.4 ? 2 : 1, -exponent);
        var ticks = new ArrayList<BigDecimal>();
        BigDecimal tick =
                BigDecimal.valueOf(min).divide(step, 0, RoundingMode.CEILING).multiply(step);
        for (; tick.compareTo(BigDecimal.valueOf(max)) <= 0; tick = tick.add(step)) {
            ticks.add(tick.stripTrailingZeros());
        }
        return ticks;
    }

    static String label(BigDecimal tick) {
        int magnitude = tick.precision() - tick.scale();
        String text = magnitude > -4 && magnitude < 9
                ? tick.toPlainString()
                : tick.scaleByPowerOfTen(1 - magnitude).toPlainString() + "e" + (magnitude - 1);
        return text.replace('-', '\u2212');
    }
}
