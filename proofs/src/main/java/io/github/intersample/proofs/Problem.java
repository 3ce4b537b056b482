package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import java.util.Optional;

/**
 * The mathematical content of a problem file.
 *
 * @param plant the plant
 * @param constraints what must hold at every instant
 * @param dt the hold time
 * @param x0 the state at the start of the hold: a point, a box or, when a log supplies it, empty
 * @param u0 the held input, likewise
 */
public record Problem(Plant plant, Constraints constraints, Rational dt, Optional<Box> x0, Optional<Box> u0) {
    /**
     * Makes a problem.
     *
     * @throws IllegalArgumentException if a size does not fit the plant or dt is not above 0
     */
    public Problem {
        if (dt.signum() <= 0) {
            throw new IllegalArgumentException("dt must be above 0, but is " + dt);
        }
        constraints.on(plant);
        requireSize("x0", x0, plant.states(), "a state");
        requireSize("u0", u0, plant.inputs(), "an input");
    }

    /** Returns the problem without a sample of its own. */
    public static Problem of(Plant plant, Constraints constraints, Rational dt) {
        return new Problem(plant, constraints, dt, Optional.empty(), Optional.empty());
    }

    /** Returns this problem with the given sample or box of samples. */
    public Problem withSamples(Box x0, Box u0) {
        return new Problem(plant, constraints, dt, Optional.of(x0), Optional.of(u0));
    }

    private static void requireSize(String name, Optional<Box> box, int expected, String kind) {
        if (box.isPresent() && box.get().size() != expected) {
            throw new IllegalArgumentException(name + " has " + box.get().size() + " entries, but the plant has " + kind
                    + " count of " + expected);
        }
    }
}
