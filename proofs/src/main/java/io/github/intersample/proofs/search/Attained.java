package io.github.intersample.proofs.search;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Plant;
import java.util.List;

/**
 * A proved lower bound on the worst value, and where it comes from. If the value exceeds the limit, so does the quantity
 * at this point.
 *
 * @param time the fraction of the hold
 * @param plant a certain plant
 */
public record Attained(Rational value, Rational time, List<Rational> sample, Plant plant) {
    /** Makes one that holds for every member of the claim's plant. */
    public static Attained of(Claim claim, Rational value, Rational time, List<Rational> sample) {
        return new Attained(value, time, sample, claim.quantity().dynamics().member());
    }
}
