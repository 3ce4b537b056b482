package consumer;

import io.github.intersample.expm.Expm;
import io.github.intersample.files.LogFile;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Verifier;
import java.nio.file.Path;

/**
 * Prints the verdicts of two swings that peak at 0.9 and 1.1, between instants at which both are below 1, and how many
 * rows of the crane's log are violated.
 */
public final class Consumer {
    public static void main(String[] args) {
        double[][] a = {{0, 1}, {-1, 0}};
        if (!Expm.exp(IntervalMatrix.of(a)).get(0, 0).contains(Math.cos(1))) {
            throw new AssertionError("the exponential misses cos 1");
        }
        var constraints = Constraints.none().withPolytope(new double[][] {{1, 0}}, new double[] {1});
        var verifier = Verifier.prepare(Plant.of(a), constraints, 3);
        System.out.println(verifier.verify(new double[] {0, 0.9}, new double[0]).outcome() + " "
                + verifier.verify(new double[] {0, 1.1}, new double[0]).outcome() + " "
                + violatedRows());
    }

    private static long violatedRows() {
        ProblemFile file = ProblemFile.read(Path.of("examples/crane.json"));
        var crane = file.problem();
        return LogFile.of(Path.of("examples/crane.csv"), file)
                .verify(Verifier.prepare(crane.plant(), crane.constraints(), crane.dt()), System.err::println)
                .violated();
    }
}
