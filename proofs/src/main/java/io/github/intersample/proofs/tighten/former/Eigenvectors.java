package io.github.intersample.proofs.tighten.former;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A guess at the real eigenvectors of a matrix, as columns, and at their inverse. Nothing rests on its accuracy. This is
 * the only class that needs Hipparchus.
 */
@SuppressWarnings("ArrayRecordComponent") // Read once, and never compared.
record Eigenvectors(double[][] columns, double[][] inverse) {
    private static final double NEGLIGIBLE = 1e-15;

    /** Returns finite numbers, or nothing if the iteration fails or the vectors are dependent. */
    static Optional<Eigenvectors> of(double[][] matrix) {
        try {
            var solver = new EigenDecompositionNonSymmetric(MatrixUtils.createRealMatrix(matrix), NEGLIGIBLE);
            RealMatrix vectors = solver.getV();
            RealMatrix unit = vectors.copy();
            for (int j = 0; j < matrix.length; j++) {
                // The two parts of a complex vector share a length, so that their mode stays a plain rotation.
                int partner = j + (int) Math.signum(solver.getEigenvalue(j).getImaginaryPart());
                double length = Math.max(
                        vectors.getColumnVector(j).getNorm(),
                        vectors.getColumnVector(partner).getNorm());
                unit.setColumnVector(j, vectors.getColumnVector(j).mapDivide(length));
            }
            RealMatrix inverse = new LUDecomposition(unit).getSolver().getInverse();
            return Optional.of(new Eigenvectors(unit.getData(), inverse.getData()))
                    .filter(found -> isFinite(found.columns) && isFinite(found.inverse));
        } catch (RuntimeException failed) {
            // Besides its own exceptions, Hipparchus overruns an array on a block of zeros.
            return Optional.empty();
        }
    }

    private static boolean isFinite(double[][] matrix) {
        return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
    }
}
