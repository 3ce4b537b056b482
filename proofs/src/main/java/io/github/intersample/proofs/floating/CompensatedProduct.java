package io.github.intersample.proofs.floating;

/**
 * Multiplies rows by an exact sparse matrix, without the error that cancellation brings: the second differences of a
 * smooth row lose many digits in a plain product. Thread-safe.
 *
 * <p>Both factors are cut after 26 bits. The heads multiply exactly, and Knuth's two-sum adds them without loss. All
 * else is below {@code 2^-24} of the terms, and meets at most {@code 3 k + 8} roundings for {@code k} terms. So an entry
 * is within one rounding of itself, plus {@link #GAIN} times {@code (k + 3) 2^-53} times the product of the magnitudes.
 */
public final class CompensatedProduct {
    public static final double GAIN = 0x1p-20;

    private final Sparse heads;
    private final double[] tails;

    /** Takes a matrix as the sum of two with the same places, of which the second is below the last bit of the first. */
    public CompensatedProduct(Sparse high, Sparse low) {
        Sparse columns = high.transpose();
        heads = columns.map((i, j, entry) -> head(entry));
        tails = low.transpose().value.clone();
        for (int at = 0; at < tails.length; at++) {
            tails[at] += columns.value[at] - heads.value[at];
        }
    }

    private static double head(double x) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(x) & -(1L << 27));
    }

    public void times(double[] row, double[] product) {
        int[] start = heads.start;
        int[] index = heads.index;
        double[] value = heads.value;
        for (int j = 0; j < product.length; j++) {
            double sum = 0;
            double rest = 0;
            for (int at = start[j], end = start[j + 1]; at < end; at++) {
                double factor = row[index[at]];
                double head = head(factor);
                double term = head * value[at];
                double next = sum + term;
                double taken = next - sum;
                double lost = (sum - (next - taken)) + (term - taken);
                rest += lost + ((factor - head) * value[at] + factor * tails[at]);
                sum = next;
            }
            product[j] = sum + rest;
        }
    }
}
