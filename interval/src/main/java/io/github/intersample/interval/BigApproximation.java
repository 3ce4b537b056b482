package io.github.intersample.interval;

/** A high-precision interval with guard digits, which one last rounding removes. */
record BigApproximation(BigInterval value) implements Approximation<BigApproximation> {
    /** Takes a point with all its digits, for a result of so many. */
    static BigApproximation of(BigInterval point, Digits result) {
        return new BigApproximation(new BigInterval(result.plus(BigElementary.GUARD), point.lower(), point.upper()));
    }

    @Override
    public BigApproximation add(BigApproximation other) {
        return new BigApproximation(value.add(other.value));
    }

    @Override
    public BigApproximation mul(BigApproximation other) {
        return new BigApproximation(value.mul(other.value));
    }

    @Override
    public BigApproximation div(BigApproximation other) {
        return new BigApproximation(value.div(other.value));
    }

    @Override
    public BigApproximation neg() {
        return new BigApproximation(value.neg());
    }

    @Override
    public BigApproximation sqrt() {
        return new BigApproximation(value.sqrt());
    }

    @Override
    public BigApproximation scaleB(int exponent) {
        return exponent == 0 ? this : new BigApproximation(value.scaleB(exponent));
    }

    @Override
    public BigApproximation constant(long whole) {
        return new BigApproximation(value.digits().enclose(Apfloats.of(whole)));
    }

    @Override
    public BigApproximation zeroToTwo() {
        return new BigApproximation(value.digits().enclose(Apfloats.ZERO, Apfloats.of(2)));
    }

    @Override
    public BigApproximation halfPi() {
        return new BigApproximation(BigWave.halfPi(value.digits()));
    }

    @Override
    public boolean isPositive() {
        return value.lower().signum() > 0;
    }

    @Override
    public double log2Magnitude() {
        return value.log2Magnitude();
    }

    @Override
    public int bits() {
        return value.digits().bits();
    }

    @Override
    public int saturation() {
        return 500_000;
    }
}
