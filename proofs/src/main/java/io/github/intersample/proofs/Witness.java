package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import java.util.List;

/**
 * An exact point at which a constraint fails.
 *
 * @param sample the number of the sample, from 1
 * @param time the time since the start of the hold
 * @param x0 the state at the start of the hold
 * @param u0 the held input
 * @param plant the plant, never uncertain: for an uncertain problem, one of its members
 */
public record Witness(long sample, Rational time, List<Rational> x0, List<Rational> u0, Plant plant) {
    /** Makes a witness from copies of the lists. */
    public Witness {
        x0 = List.copyOf(x0);
        u0 = List.copyOf(u0);
    }
}
