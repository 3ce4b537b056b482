package io.github.intersample.interval;

/**
 * The sums of {@link Binary64Product}, with the same bound, for short rows of narrow entries of moderate size. There it
 * is quicker to keep four sums in registers than to start a vector loop.
 */
final class SmallProduct {
    /** The most terms in a sum. */
    static final int TERMS = 16;

    /** No product of two or three numbers from here to the inverse, or of their radii, underflows or overflows. */
    private static final double LEAST = 0x1p-400;

    /** Four columns each, padded by zeros: for every row, their four midpoints and then their four radii. */
    private final double[][] panels;

    /** Whether every entry is zero, or narrow and of moderate size. */
    final boolean suits;

    /** Prepares the right factor. */
    SmallProduct(double[][] lo, double[][] hi, int cols) {
        panels = new double[(cols + 3) / 4][];
        boolean all = true;
        for (int from = 0; from < cols; from += 4) {
            double[] panel = new double[8 * lo.length];
            for (int k = 0; k < lo.length; k++) {
                for (int j = from; j < Math.min(cols, from + 4); j++) {
                    all &= split(lo[k][j], hi[k][j], panel, 8 * k + j - from);
                }
            }
            panels[from / 4] = panel;
        }
        suits = all;
    }

    /** Stores a midpoint and, four places on, its radius. Tells whether the entry suits. */
    private static boolean split(double lo, double hi, double[] to, int at) {
        double centre = Binary64Product.centre(lo, hi);
        double radius = Binary64Product.radius(lo, centre, hi);
        double size = Math.abs(centre);
        to[at] = centre;
        to[at + 4] = radius;
        return (size >= LEAST && size <= 1 / LEAST && radius <= Binary64Product.THIN * size)
                || (size == 0 && radius == 0);
    }

    /** Leaves the ends of one row of the product in {@code [c, r]}, unless the left row does not suit. */
    boolean multiply(double[] lo, double[] hi, double[] c, double[] r, double[] scratch) {
        int terms = 0;
        for (int k = 0; k < lo.length; k++) {
            if (!split(lo[k], hi[k], scratch, 8 * k)) {
                return false;
            }
            terms += scratch[8 * k] == 0 ? 0 : 1;
        }
        double g = (terms + 1) * Binary64Product.UNIT;
        for (int at = 0; at < 8 * lo.length; at += 8) {
            scratch[at + 1] = g * Math.abs(scratch[at]) + scratch[at + 4];
            scratch[at + 2] = Math.abs(scratch[at]) + scratch[at + 4];
        }
        double inflation = Binary64Product.inflation(terms);
        for (int j = 0; j < c.length; j += 4) {
            double[] b = panels[j / 4];
            double c0 = 0, c1 = 0, c2 = 0, c3 = 0, r0 = 0, r1 = 0, r2 = 0, r3 = 0;
            for (int at = 0; at < b.length; at += 8) {
                double q = scratch[at + 2], p = scratch[at + 1], a = scratch[at];
                r3 += q * b[at + 7] + p * Math.abs(b[at + 3]);
                r2 += q * b[at + 6] + p * Math.abs(b[at + 2]);
                r1 += q * b[at + 5] + p * Math.abs(b[at + 1]);
                r0 += q * b[at + 4] + p * Math.abs(b[at]);
                c3 += a * b[at + 3];
                c2 += a * b[at + 2];
                c1 += a * b[at + 1];
                c0 += a * b[at];
            }
            store(c0, r0 * inflation, c, r, j);
            store(c1, r1 * inflation, c, r, j + 1);
            store(c2, r2 * inflation, c, r, j + 2);
            store(c3, r3 * inflation, c, r, j + 3);
        }
        return true;
    }

    private static void store(double centre, double radius, double[] lo, double[] hi, int j) {
        if (j < lo.length) {
            lo[j] = centre - radius;
            hi[j] = centre + radius;
        }
    }
}
