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

    /** A factor's midpoints and radii, row by row, with each row padded by zeros to a multiple of four. */
    private final double[] mid;

    private final double[] rad;
    private final int stride;

    /** Whether every entry is zero or of moderate size, and narrow. */
    final boolean suits;

    SmallProduct(double[][] lo, double[][] hi, int cols) {
        stride = (cols + 3) & -4;
        mid = new double[lo.length * stride];
        rad = new double[mid.length];
        boolean all = true;
        for (int i = 0; i < lo.length; i++) {
            double[] lower = lo[i];
            double[] upper = hi[i];
            for (int j = 0; j < cols; j++) {
                double centre = Binary64Product.centre(lower[j], upper[j]);
                double radius = Binary64Product.radius(lower[j], centre, upper[j]);
                double size = Math.abs(centre);
                mid[i * stride + j] = centre;
                rad[i * stride + j] = radius;
                all &= (size >= LEAST && size <= 1 / LEAST && radius <= Binary64Product.THIN * size)
                        || (size == 0 && radius == 0);
            }
        }
        suits = all;
    }

    /** Leaves the ends of the product of this factor, of so many columns, with the right one in {@code [c, r]}. */
    void multiply(SmallProduct right, int inner, double[][] c, double[][] r) {
        double[] b = right.mid;
        double[] rb = right.rad;
        double[] centres = new double[right.stride];
        double[] radii = new double[right.stride];
        for (int i = 0; i < c.length; i++) {
            int terms = 0;
            for (int k = 0; k < inner; k++) {
                terms += mid[i * stride + k] == 0 ? 0 : 1;
            }
            double g = (terms + 1) * Binary64Product.UNIT;
            for (int j = 0; j < right.stride; j += 4) {
                double c0 = 0, c1 = 0, c2 = 0, c3 = 0, r0 = 0, r1 = 0, r2 = 0, r3 = 0;
                for (int k = i * stride, at = j; at < b.length; k++, at += right.stride) {
                    double a = mid[k];
                    double p = g * Math.abs(a) + rad[k];
                    double q = Math.abs(a) + rad[k];
                    c3 += a * b[at + 3];
                    c2 += a * b[at + 2];
                    c1 += a * b[at + 1];
                    c0 += a * b[at];
                    r3 += p * Math.abs(b[at + 3]) + q * rb[at + 3];
                    r2 += p * Math.abs(b[at + 2]) + q * rb[at + 2];
                    r1 += p * Math.abs(b[at + 1]) + q * rb[at + 1];
                    r0 += p * Math.abs(b[at]) + q * rb[at];
                }
                centres[j] = c0;
                centres[j + 1] = c1;
                centres[j + 2] = c2;
                centres[j + 3] = c3;
                radii[j] = r0;
                radii[j + 1] = r1;
                radii[j + 2] = r2;
                radii[j + 3] = r3;
            }
            double inflation = Binary64Product.inflation(terms);
            for (int j = 0; j < c[i].length; j++) {
                c[i][j] = centres[j] - radii[j] * inflation;
                r[i][j] = centres[j] + radii[j] * inflation;
            }
        }
    }
}
