package io.github.intersample.proofs.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;

/** An optimum at which as many rows meet as there are variables. It stays optimal for all sums of those rows. */
final class Vertex {
    private static final double NEGLIGIBLE = 1e-13;

    final double[] point;
    private final LU<Double> transposed;

    private Vertex(double[] point, LU<Double> transposed) {
        this.point = point;
        this.transposed = transposed;
    }

    /** Returns nothing unless the rows fix the point. */
    static Optional<Vertex> of(double[] point, List<Scaled> rows) {
        if (rows.size() != point.length || rows.isEmpty()) {
            return Optional.empty();
        }
        LU<Double> lu = LU.R064.make();
        lu.decompose(RawStore.wrap(rows.stream().map(row -> row.row).toArray(double[][]::new))
                .transpose());
        return lu.isSolvable() ? Optional.of(new Vertex(point, lu)) : Optional.empty();
    }

    /** Returns the multipliers of the rows, in order, if this vertex is optimal for the objective. */
    Optional<double[]> multipliers(double[] objective) {
        MatrixStore<Double> solution =
                transposed.getSolution(RawStore.wrap(objective).transpose());
        double[] multipliers = new double[objective.length];
        Arrays.setAll(multipliers, i -> solution.doubleValue(i, 0));
        return Arrays.stream(multipliers).allMatch(x -> x >= -NEGLIGIBLE) ? Optional.of(multipliers) : Optional.empty();
    }
}
