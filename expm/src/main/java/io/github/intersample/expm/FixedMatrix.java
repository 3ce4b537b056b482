package io.github.intersample.expm;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * A dense matrix of balls whose midpoints are {@link Limbs} and whose radii are doubles, all in one binary unit. Sums
 * and products enclose their exact results. A radius that is not finite says nothing.
 *
 * <p>A midpoint has {@code L} limbs of at most {@code 2^55} in size. In a product, those of limbs {@code s} and
 * {@code t} with {@code s + t < L} are summed exactly. What is left out of a sum of {@code n} terms is below
 * {@code 2^54 n L} in the weight of the last ones kept, and cutting to {@code L} limbs loses less than a unit. The
 * radius adds {@code |A| rB + rA |B|}, with magnitudes that include the radii, times {@code 1 + 2^-30} for its own
 * roundings.
 */
final class FixedMatrix {
    /** The bits of the first limb that a product may fill. */
    private static final int TOP_BITS = 52;

    /** Pays for the roundings in a radius that sums up to a million terms. */
    private static final double INFLATION = 1 + 0x1p-30;

    private final int rows;
    private final int cols;
    private final int limbs;
    private final long[] mid;
    private final double[] rad;

    /** The binary exponent of the unit. */
    final int unit;

    /** Estimates the largest radius that exact operands would have left. It only chooses. */
    final double noise;

    private FixedMatrix(int rows, int cols, int limbs, long[] mid, double[] rad, int unit, double noise) {
        this.rows = rows;
        this.cols = cols;
        this.limbs = limbs;
        this.mid = mid;
        this.rad = rad;
        this.unit = unit;
        this.noise = noise;
    }

    /** Returns the unit that leaves room for entries below 8. */
    static int smallUnit(int limbs) {
        return 3 - TOP_BITS - Limbs.BITS * (limbs - 1);
    }

    /** Takes midpoints below 8 and radii of at least 1, in the {@link #smallUnit} of two limbs or more. */
    static FixedMatrix of(int rows, int cols, int limbs, BigInteger[] midpoints, double[] radii) {
        long[] mid = new long[rows * cols * limbs];
        for (int at = 0; at < rows * cols; at++) {
            Limbs.set(mid, at * limbs, limbs, midpoints[at]);
        }
        return new FixedMatrix(rows, cols, limbs, mid, radii, smallUnit(limbs), 2);
    }

    /** Makes one row of each matrix. All have the same shape and unit. */
    static FixedMatrix flatten(List<FixedMatrix> parts) {
        FixedMatrix last = parts.get(parts.size() - 1);
        int size = last.rad.length;
        long[] mid = new long[parts.size() * last.mid.length];
        double[] rad = new double[parts.size() * size];
        for (int i = 0; i < parts.size(); i++) {
            System.arraycopy(parts.get(i).mid, 0, mid, i * last.mid.length, last.mid.length);
            System.arraycopy(parts.get(i).rad, 0, rad, i * size, size);
        }
        return new FixedMatrix(parts.size(), size, last.limbs, mid, rad, last.unit, last.noise);
    }

    /** Undoes {@link #flatten} for one row. */
    FixedMatrix unflatten(int row, int n) {
        long[] part = Arrays.copyOfRange(mid, row * cols * limbs, (row + 1) * cols * limbs);
        return new FixedMatrix(n, n, limbs, part, Arrays.copyOfRange(rad, row * cols, (row + 1) * cols), unit, noise);
    }

    BigInteger midpoint(int row, int col) {
        return Limbs.get(mid, (row * cols + col) * limbs, limbs);
    }

    double radius(int row, int col) {
        return rad[row * cols + col];
    }

    /** Both are in the small unit, and so is their sum. */
    FixedMatrix add(FixedMatrix other) {
        long[] sum = new long[mid.length];
        double[] radii = new double[rad.length];
        for (int at = 0; at < sum.length; at++) {
            sum[at] = mid[at] + other.mid[at];
        }
        for (int at = 0; at < radii.length; at++) {
            Limbs.balance(sum, at * limbs, limbs);
            boolean fits = Math.abs(sum[at * limbs]) <= 1L << TOP_BITS;
            radii[at] = fits ? (rad[at] + other.rad[at]) * INFLATION : Double.NaN;
        }
        return new FixedMatrix(rows, cols, limbs, sum, radii, unit, noise + other.noise);
    }

    /** Adds the identity, and so many units to every radius, to a square matrix in the small unit. */
    FixedMatrix plusIdentity(double radius) {
        long[] identity = new long[mid.length];
        for (int i = 0; i < rows; i++) {
            identity[(i * cols + i) * limbs] = 1L << (TOP_BITS - 3);
        }
        double[] radii = new double[rad.length];
        Arrays.fill(radii, radius);
        return add(new FixedMatrix(rows, cols, limbs, identity, radii, unit, radius));
    }

    /** Bounds the infinity norm of every member of a matrix in the small unit. */
    double norm() {
        return largestSum(magnitudes(), true) * INFLATION * Math.scalb(1.0, 3 - TOP_BITS);
    }

    /** Returns the largest absolute values in units of the first limb, but for a few roundings. */
    private double[] magnitudes() {
        double share = Math.scalb(1.0, -Math.min(Limbs.BITS * (limbs - 1), 900));
        double[] magnitudes = new double[rad.length];
        for (int at = 0; at < rad.length; at++) {
            magnitudes[at] = Limbs.magnitude(mid, at * limbs, limbs) + rad[at] * share;
        }
        return magnitudes;
    }

    private double largestSum(double[] entries, boolean ofRows) {
        double largest = 0;
        for (int line = 0; line < (ofRows ? rows : cols); line++) {
            double sum = 0;
            for (int k = 0; k < (ofRows ? cols : rows); k++) {
                sum += entries[ofRows ? line * cols + k : k * cols + line];
            }
            largest = Math.max(largest, sum);
        }
        return largest;
    }

    /** Encloses the product in the small unit, which both factors have. */
    FixedMatrix mul(FixedMatrix other) {
        return product(other, true);
    }

    /** Encloses the square in the finest unit that holds it. */
    FixedMatrix square() {
        return product(this, false);
    }

    private FixedMatrix product(FixedMatrix other, boolean small) {
        int count = rows * other.cols;
        int length = limbs + 2;
        long[] sums = leadingProducts(other);
        int room = Integer.MAX_VALUE;
        for (int at = 0; at < count; at++) {
            room = Math.min(room, Limbs.spareBits(sums, at * length) - (Limbs.BITS - TOP_BITS));
        }
        int unshifted = unit + other.unit + Limbs.BITS * (limbs + 1);
        int shift = small ? unshifted - smallUnit(limbs) : room;
        long[] product = new long[count * limbs];
        for (int at = 0; at < count; at++) {
            Limbs.shift(sums, at * length, length, shift, product, at * limbs, limbs);
        }
        double[] left = magnitudes();
        double[] right = other.magnitudes();
        double scale = shift <= room ? Math.scalb(INFLATION, shift - 2 * Limbs.BITS) : Double.NaN;
        double dropped = 0x1p54 * cols * limbs;
        double[] radii = spread(left, other, right);
        for (int at = 0; at < count; at++) {
            radii[at] = (radii[at] + dropped) * scale + 2;
        }
        double carried = largestSum(left, true) * other.noise + noise * other.largestSum(right, false);
        return new FixedMatrix(
                rows, other.cols, limbs, product, radii, unshifted - shift, (carried + dropped) * scale + 2);
    }

    /** Sums exactly the products of limbs {@code s} and {@code t} with {@code s + t < limbs}, as plain runs. */
    private long[] leadingProducts(FixedMatrix other) {
        // With the right factor's limbs reversed, those of one weight are two contiguous stretches.
        int line = cols * limbs;
        long[] byRow = new long[mid.length];
        long[] byColumn = new long[other.mid.length];
        for (int k = 0; k < cols; k++) {
            for (int s = 0; s < limbs; s++) {
                for (int i = 0; i < rows; i++) {
                    byRow[i * line + s * cols + k] = mid[(i * cols + k) * limbs + s];
                }
                for (int j = 0; j < other.cols; j++) {
                    byColumn[j * line + (limbs - 1 - s) * cols + k] = other.mid[(k * other.cols + j) * limbs + s];
                }
            }
        }
        long[] sums = new long[rows * other.cols * (limbs + 2)];
        for (int i = 0, at = 0; i < rows; i++) {
            for (int j = 0; j < other.cols; j++, at += limbs + 2) {
                for (int weight = limbs - 1; weight >= 0; weight--) {
                    int terms = (weight + 1) * cols;
                    Limbs.addProducts(byRow, i * line, byColumn, (j + 1) * line - terms, terms, sums, at + weight + 2);
                }
            }
        }
        return sums;
    }

    /** Returns {@code |A| rB + rA |B|}, row by row so that the loop vectorises. */
    private double[] spread(double[] left, FixedMatrix other, double[] right) {
        int width = other.cols;
        double[][] sizes = new double[cols][];
        double[][] radii = new double[cols][];
        for (int k = 0; k < cols; k++) {
            sizes[k] = Arrays.copyOfRange(right, k * width, (k + 1) * width);
            radii[k] = Arrays.copyOfRange(other.rad, k * width, (k + 1) * width);
        }
        double[] spread = new double[rows * width];
        for (int i = 0; i < rows; i++) {
            double[] row = new double[width];
            for (int k = 0; k < cols; k++) {
                addRows(row, left[i * cols + k], radii[k], rad[i * cols + k], sizes[k]);
            }
            System.arraycopy(row, 0, spread, i * width, width);
        }
        return spread;
    }

    private static void addRows(double[] sum, double a, double[] x, double b, double[] y) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += a * x[j] + b * y[j];
        }
    }
}
