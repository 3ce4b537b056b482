package io.github.intersample.expm;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import java.util.List;

/** Bounds what the exponential's series leaves out, and says which entries it can touch. */
final class TaylorRemainder {
    private TaylorRemainder() {}

    /**
     * Returns {@code [-rho, rho]}, where {@code rho} bounds the norm of the sum of {@code X^k / k!} over {@code k >
     * order}, or the whole line if the geometric bound does not converge.
     *
     * <p>With {@code q} norms given and {@code order = b q}, the next {@code q} terms are at most {@code |X^q|^b |X^i| /
     * (order + i)!}, and each further group of {@code q} is smaller by {@code |X^q| / (order + 2)^q}. For {@code q = 1}
     * this is the bound of the paper's Theorem 2.
     *
     * @param norms intervals whose upper ends bound the norms of {@code X} to {@code X^q}
     * @param order a multiple of {@code q}
     */
    static <I extends Enclosure<I>> I bound(List<I> norms, int order) {
        int q = norms.size();
        I last = norms.get(q - 1);
        Precision<I> precision = last.precision();
        I ratio = last;
        for (int i = 0; i < q; i++) {
            ratio = ratio.div(precision.enclose(order + 2.0));
        }
        if (!ratio.strictPrecedes(precision.one())) {
            return precision.entire();
        }
        I lead = precision.one();
        for (int k = 1; k <= order; k++) {
            lead = (k % q == 0 ? lead.mul(last) : lead).div(precision.enclose(k));
        }
        I group = precision.zero();
        for (int i = q; i > 0; i--) {
            group = group.add(norms.get(i - 1)).div(precision.enclose((double) order + i));
        }
        I rho = lead.mul(group).div(precision.one().sub(ratio));
        return rho.convexHull(rho.neg());
    }

    /**
     * Adds the bound to a sum at {@code (i, j)} if a path of entries of {@code m} that are not zero leads from
     * {@code i} to {@code j}. Everywhere else, every positive power of {@code m} is zero.
     */
    static <I extends Enclosure<I>> IntervalMatrix<I> addTo(IntervalMatrix<I> sum, I bound, IntervalMatrix<I> m) {
        int n = m.rows();
        var paths = new Paths(m);
        return IntervalMatrix.of(
                m.precision(), n, n, (i, j) -> paths.leads(i, j) ? sum.get(i, j).add(bound) : sum.get(i, j));
    }
}
