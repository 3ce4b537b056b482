package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;

/**
 * One closed bound on a linear quantity of the states and inputs.
 *
 * @param signal the kind of quantity
 * @param index which one of that kind, from 0
 * @param side whether the bound is a lower or an upper one
 * @param row the one row whose product with {@code (x, u)} is the quantity
 * @param bound the bound, which the quantity may touch
 */
public record Constraint(Signal signal, int index, Side side, RationalMatrix row, Rational bound) {
    /** The kinds of constrained quantity. */
    public enum Signal {
        /** A component of x. */
        STATE,
        /** A component of u. */
        INPUT,
        /** A component of {@code C x + D u}. */
        OUTPUT,
        /** A component of {@code H x}. */
        POLYTOPE
    }

    /** The two ways to bound a quantity. */
    public enum Side {
        /** The quantity stays at or above the bound. */
        MIN,
        /** The quantity stays at or below the bound. */
        MAX
    }

    /** Returns the name in reports, which counts from 1: {@code x_max[2]}, {@code y_min[1]}, {@code H[3]}. */
    public String name() {
        String end = side == Side.MIN ? "_min" : "_max";
        String key = switch (signal) {
            case STATE -> "x" + end;
            case INPUT -> "u" + end;
            case OUTPUT -> "y" + end;
            case POLYTOPE -> "H";
        };
        return key + "[" + (index + 1) + "]";
    }
}
