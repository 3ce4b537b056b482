package io.github.intersample.bench;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.optimize.Decision;
import io.github.intersample.optimize.Optimizer;
import io.github.intersample.optimize.Overestimator;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Outcomes;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.ReferenceResponse;
import io.github.intersample.proofs.Verifier;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;

/** Three ways to decide all the samples of a workload. */
public class Verdicts {
    /** The paper's order k and scaling l. */
    private static final int ORDER = 10;

    private static final int SCALING = 10;
    private static final Optimizer PAPER = Optimizer.paper(Overestimator.QUADRATIC);

    @Benchmark
    public Outcomes classify(Workload work) {
        return work.verifier.classify(work.samples);
    }

    @Benchmark
    public Verifier.Block summarize(Workload work) {
        return work.verifier.summarize(work.samples, 1);
    }

    /** Counts the safe samples by the paper's algorithm, which is spared the bounds on inputs. */
    @Benchmark
    public long paper(Workload work) {
        return IntStream.range(0, work.samples.size())
                .mapToObj(i -> IntStream.range(0, work.samples.width())
                        .mapToObj(j -> work.samples.exact(i, j))
                        .toList())
                .filter(sample -> work.verifier.constraints().stream()
                        .filter(constraint -> constraint.signal() != Constraint.Signal.INPUT)
                        .allMatch(constraint -> holds(work, constraint, sample)))
                .count();
    }

    private static boolean holds(Workload work, Constraint constraint, List<Rational> sample) {
        Plant plant = work.problem.plant();
        List<Rational> x0 = sample.subList(0, plant.states());
        List<Rational> u0 = sample.subList(plant.states(), sample.size());
        var f = ReferenceResponse.of(Precision.binary64(), plant, constraint.row(), x0, u0, ORDER, SCALING);
        Interval dt = Precision.binary64().enclose(work.problem.dt());
        Decision<Interval> decision = constraint.side() == Constraint.Side.MAX
                ? PAPER.atMost(f, Interval.ZERO, dt, constraint.bound())
                : PAPER.atLeast(f, Interval.ZERO, dt, constraint.bound());
        return decision instanceof Decision.Holds;
    }
}
