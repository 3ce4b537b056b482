package io.github.intersample.interval;

/** Finds the multiples of pi/2 in an interval, as the bit set of the quadrants (0 to 3) that begin there. */
final class Quadrants {
    static final int ALL = 0b1111;

    private Quadrants() {}

    /**
     * Returns the quadrants entered on the way from the lower end to the upper.
     *
     * <p>The ends' quadrants give the number {@code n} of crossings modulo 4. The width lies within one quarter turn of
     * {@code n} quarter turns, so any estimate of it that is good to a quarter turn tells {@code n} from {@code n + 4}.
     */
    static int entered(int first, int last, double width) {
        int crossings = (last - first) & 3;
        if (!(width < (crossings + 2) * (Math.PI / 2))) {
            return ALL;
        }
        int entered = 0;
        for (int k = 1; k <= crossings; k++) {
            entered |= 1 << ((first + k) & 3);
        }
        return entered;
    }

    /** Tells whether the tangent has a pole where one of these quadrants begins. */
    static boolean hasPole(int set) {
        return has(set, 1) || has(set, 3);
    }

    static boolean has(int set, int quadrant) {
        return (set >> (quadrant & 3) & 1) == 1;
    }
}
