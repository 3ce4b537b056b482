package io.github.intersample.proofs.linear;

import io.github.intersample.interval.internal.Libraries;
import java.util.List;

/** Finds out, once, whether ojAlgo is there in a version that has all that is called. */
final class SolverProbe {
    static final boolean WORKS = Libraries.has(SolverProbe.class, "org.ojalgo.OjAlgoUtils") && solves();

    private SolverProbe() {}

    /** A missing method shows only when it is called. */
    private static boolean solves() {
        try {
            return Simplex.solve(new double[] {1}, List.of(new Scaled(new double[] {1}, 1)), 2)
                    .filter(solution -> Math.abs(solution.point[0] - 1) < 1e-6)
                    .isPresent();
        } catch (LinkageError otherVersion) {
            return false;
        }
    }
}
