package io.github.intersample.proofs;

import io.github.intersample.interval.RationalMatrix;

/**
 * The plant {@code x' = A x + B u}, held exactly. In an uncertain plant each entry is an unknown constant between its
 * two limits.
 *
 * @param aMin the lower limits of A
 * @param aMax the upper limits of A
 * @param bMin the lower limits of B, which has no columns if there is no input
 * @param bMax the upper limits of B
 */
public record Plant(RationalMatrix aMin, RationalMatrix aMax, RationalMatrix bMin, RationalMatrix bMax) {
    /**
     * Makes a plant that may be uncertain.
     *
     * @throws IllegalArgumentException if the sizes do not fit or a lower limit is above its upper one
     */
    public Plant {
        if (aMin.rows() == 0 || aMin.rows() != aMin.cols()) {
            throw new IllegalArgumentException(
                    "A must be square and not empty, but is " + aMin.rows() + " by " + aMin.cols());
        }
        if (bMin.rows() != aMin.rows()) {
            throw new IllegalArgumentException("B has " + bMin.rows() + " rows, but A has " + aMin.rows());
        }
        requireOrdered("A", aMin, aMax);
        requireOrdered("B", bMin, bMax);
    }

    private static void requireOrdered(String name, RationalMatrix min, RationalMatrix max) {
        if (min.rows() != max.rows() || min.cols() != max.cols()) {
            throw new IllegalArgumentException("the lower and upper limits of " + name + " differ in size");
        }
        if (min.equals(max)) {
            return;
        }
        for (RationalMatrix limits : new RationalMatrix[] {min, max}) {
            for (RationalMatrix.Entry at : limits.nonZeros()) {
                if (min.get(at.row(), at.col()).compareTo(max.get(at.row(), at.col())) > 0) {
                    throw new IllegalArgumentException(name + "(" + (at.row() + 1) + ", " + (at.col() + 1)
                            + ") has its lower limit above its upper one");
                }
            }
        }
    }

    /** Returns the plant with exactly these matrices. */
    public static Plant of(RationalMatrix a, RationalMatrix b) {
        return new Plant(a, a, b, b);
    }

    /** Returns the plant with exactly these doubles. */
    public static Plant of(double[][] a, double[][] b) {
        return of(RationalMatrix.of(a), RationalMatrix.of(b));
    }

    /** Returns the plant {@code x' = A x}, which has no input. */
    public static Plant of(RationalMatrix a) {
        return of(a, RationalMatrix.zero(a.rows(), 0));
    }

    /** Returns the plant {@code x' = A x} with exactly these doubles. */
    public static Plant of(double[][] a) {
        return of(RationalMatrix.of(a));
    }

    /** Returns the number of states. */
    public int states() {
        return aMin.rows();
    }

    /** Returns the number of inputs. */
    public int inputs() {
        return bMin.cols();
    }

    /** Tells whether any entry is known only to lie in an interval. */
    public boolean isUncertain() {
        return !aMin.equals(aMax) || !bMin.equals(bMax);
    }
}
