package io.github.intersample.bench;

import io.github.intersample.files.ProblemFile;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Outcomes;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Samples;
import io.github.intersample.proofs.Verifier;
import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A prepared verifier and samples in memory, which all threads share. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and then calls the setup.
public class Workload {
    @Param("")
    String problemFile;

    /** One row for each state and input. */
    @Param("")
    String samplesFile;

    Problem problem;
    Verifier verifier;
    Samples samples;

    @Setup
    public void read() throws IOException {
        problem = ProblemFile.read(Path.of(problemFile)).problem();
        verifier = Verifier.prepare(problem.plant(), problem.constraints(), problem.dt());
        int width = problem.plant().states() + problem.plant().inputs();
        samples = Samples.ofColumns(Exchange.matrix(samplesFile, width));
        Outcomes outcomes = verifier.classify(samples);
        Exchange.note("safe", outcomes.count(Outcome.SAFE));
        Exchange.note("undecided", outcomes.count(Outcome.UNDECIDED));
    }
}
