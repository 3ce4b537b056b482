package io.github.intersample.proofs.check.format1;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A ball of matrices {@code [[A, B], [0, 0]] dt}, so that time runs from 0 to 1, and the flows made from it. */
public final class V1Dynamics {
    /**
     * Hints on how to enclose a flow.
     *
     * @param forward whether to move the sample on, rather than the constraint's row
     * @param bits the binary places kept
     * @param matrices whether long steps come from squared matrices, rather than from many short ones
     * @param sensitivities whether the derivatives by the uncertain entries are carried along
     */
    public record Settings(boolean forward, int bits, boolean matrices, boolean sensitivities) {
        public static Settings read(V1Json json, boolean forward) {
            return new Settings(
                    forward,
                    json.get("bits").integer(1, V1Work.MAX_BITS),
                    json.get("matrices").flag(),
                    json.get("sensitivities").flag());
        }
    }

    public final V1Ball m;
    public final V1Work work;
    private @Nullable V1Ball transposed;
    private final Map<Settings, V1Flow> flows = new HashMap<>();

    public V1Dynamics(V1Ball m, V1Work work) {
        work.charge(64L * m.mid.rows * m.mid.cols, m.bits(), 64);
        this.m = work.keep(m);
        this.work = work;
    }

    /** Returns the matrix by which rows are multiplied. A sample is a row of the transposed system. */
    public V1Ball matrix(boolean forward) {
        if (!forward) {
            return m;
        }
        transposed = transposed == null ? m.transposed() : transposed;
        return transposed;
    }

    public V1Flow flow(Settings s) {
        if (flows.size() > 8) {
            flows.clear();
        }
        return flows.computeIfAbsent(
                s,
                key -> new V1Flow(
                        s.sensitivities ? lifted(matrix(s.forward)) : matrix(s.forward), s.bits, s.matrices, work));
    }

    /** Returns the lower half (0) or the upper half (1) of this ball along one entry. */
    public V1Dynamics half(int row, int col, int which) {
        int n = m.mid.rows;
        V1Ball half = V1Ball.between(
                n,
                n,
                (i, j) -> m.end(i, j, i == row && j == col ? which - 1 : -1),
                (i, j) -> m.end(i, j, i == row && j == col ? which : 1));
        return new V1Dynamics(half, work);
    }

    /**
     * With {@code M = C + sum p_j R_j} and every p_j in [-1, 1], the flow is {@code w + r + sum p_j s_j}, where
     * {@code w' = w C}, {@code s_j' = s_j C + w R_j} and {@code r' = r M + sum p_j s_j (M - C)}. Returns the matrix of
     * the row {@code (w, r, s_1, s_2, ...)}, in which only r, of second order, is uncertain.
     */
    private static V1Ball lifted(V1Ball m) {
        int n = m.mid.rows;
        int[] uncertain = IntStream.range(0, n * n)
                .filter(e -> m.rad.at(e / n, e % n).signum() != 0)
                .toArray();
        if (n * (uncertain.length + 2L) > V1Setting.MAX_SIZE) {
            throw Refusal.rejected("the sensitivities are past the limit of " + V1Setting.MAX_SIZE + " components");
        }
        int size = n * (uncertain.length + 2);
        var mid = new V1IntegerMatrix(size, size, (i, j) -> {
            boolean drives = i < n && j >= 2 * n && uncertain[j / n - 2] == i * n + j % n;
            return drives ? m.rad.at(i, j % n) : i / n == j / n ? m.mid.at(i % n, j % n) : BigInteger.ZERO;
        });
        var rad = new V1IntegerMatrix(
                size, size, (i, j) -> i >= n && j / n == 1 ? m.rad.at(i % n, j % n) : BigInteger.ZERO);
        return new V1Ball(mid, rad, m.den);
    }
}
