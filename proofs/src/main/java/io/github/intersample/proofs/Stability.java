package io.github.intersample.proofs;

/**
 * How a loop behaves at its samples. These are floating-point estimates that explain a verdict; no proof rests on them.
 *
 * @param spectralRadius the factor by which the slowest mode that a constraint can see changes in each hold, constant
 *     states aside; NaN if it is beyond binary64
 * @param spectralRadiusWithOppositeSign the same with the controller's output negated; NaN without a controller, or if
 *     the loop is not unstable
 */
public record Stability(double spectralRadius, double spectralRadiusWithOppositeSign) {
    /** A pole at 1 that is not simple can be estimated about this far from it. */
    private static final double DOUBT = 1e-6;

    /** Tells whether a mode grows. */
    public boolean isUnstable() {
        return spectralRadius > 1 + DOUBT;
    }

    /** Tells whether a mode neither grows nor fades, as far as the estimate shows. */
    public boolean isMarginal() {
        return Math.abs(spectralRadius - 1) <= DOUBT;
    }

    /** Tells whether the loop is unstable, and would be stable with the opposite sign of feedback. */
    public boolean suggestsOppositeSign() {
        return isUnstable() && spectralRadiusWithOppositeSign < 1 - DOUBT;
    }
}
