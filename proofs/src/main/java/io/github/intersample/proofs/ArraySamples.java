package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;

/** Samples that are exactly the doubles of an array. */
final class ArraySamples implements Samples {
    private final double[][] values;
    private final boolean byRow;
    private final int inner;

    ArraySamples(double[][] values, boolean byRow) {
        this.values = values;
        this.byRow = byRow;
        inner = values.length == 0 ? 0 : values[0].length;
        for (int i = 0; i < values.length; i++) {
            if (values[i].length != inner) {
                throw new IllegalArgumentException((byRow ? "sample " : "component ") + (i + 1) + " has "
                        + values[i].length + " entries, but the first has " + inner);
            }
        }
    }

    @Override
    public int size() {
        return byRow ? values.length : inner;
    }

    @Override
    public int width() {
        return byRow ? inner : values.length;
    }

    @Override
    public void approximate(int component, int from, int count, double[] into) {
        if (byRow) {
            for (int i = 0; i < count; i++) {
                into[i] = values[from + i][component];
            }
        } else {
            System.arraycopy(values[component], from, into, 0, count);
        }
    }

    @Override
    public Rational exact(int sample, int component) {
        double value = byRow ? values[sample][component] : values[component][sample];
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(
                    "component " + (component + 1) + " of sample " + (sample + 1) + " is " + value);
        }
        return Rational.of(value);
    }
}
