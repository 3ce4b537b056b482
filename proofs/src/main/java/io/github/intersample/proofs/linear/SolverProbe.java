package io.github.intersample.proofs.linear;

import io.github.intersample.interval.internal.Libraries;

/** Finds out, once, whether ojAlgo is there in a version that has all that is called. */
final class SolverProbe {
    static final boolean WORKS = Libraries.has(SolverProbe.class, "org.ojalgo.OjAlgoUtils") && solves();

    private SolverProbe() {}

    /** A missing method shows only when it is called. The second program is solved from the first one's vertex. */
    private static boolean solves() {
        try {
            var program = new LinearProgram<String>(new double[] {1}, 2);
            program.add("row", new double[] {1}, 1);
            program.maximize(new double[] {1});
            return Math.abs(program.maximize(new double[] {1}).at(0) - 1) < 1e-6;
        } catch (LinkageError otherVersion) {
            return false;
        }
    }
}
