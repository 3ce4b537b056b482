package io.github.intersample.interval;

/** The format of {@link Interval}. */
enum Binary64 implements Precision<Interval> {
    INSTANCE;

    @Override
    public int bits() {
        return 53;
    }

    @Override
    public Interval enclose(Rational value) {
        return Interval.of(value);
    }

    @Override
    public Interval enclose(double value) {
        return Interval.point(value);
    }

    @Override
    public Interval enclose(Enclosure<?> x) {
        return x.isEmpty() ? Interval.EMPTY : Interval.of(x.inf(), x.sup());
    }

    @Override
    public Interval zero() {
        return Interval.ZERO;
    }

    @Override
    public Interval one() {
        return Interval.ONE;
    }

    @Override
    public Interval entire() {
        return Interval.ENTIRE;
    }

    @Override
    public Interval empty() {
        return Interval.EMPTY;
    }

    @Override
    public String toString() {
        return "binary64";
    }
}
