package io.github.intersample.cli.report;

import io.github.intersample.cli.output.Result;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Samples;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Collects what the plots need while a log streams past, and then gives the page. */
public final class Report {
    private static final int MOST_FOLLOWED = 256;
    private static final int MOST_TIMES_IN_A_LOG = 4100;

    private final ProblemFile file;
    private final Flow flow;
    private final List<Signal> signals;
    private final Map<Signal, Response> followed = new HashMap<>();
    private final Digest log = new Digest();

    private Report(ProblemFile file, boolean ofLog) {
        this.file = file;
        Problem problem = file.problem();
        flow = new Flow(problem.plant(), problem.dt());
        List<Constraint> constraints = problem.constraints().on(problem.plant()).stream()
                .filter(file::asksFor)
                .toList();
        signals = Signal.all(file, constraints);
        if (ofLog) {
            follow(constraints.stream().map(Signal::of).distinct().count());
        }
    }

    /** Starts the report of a log. */
    public static Report ofLog(ProblemFile file) {
        return new Report(file, true);
    }

    /** Starts the report of a problem's own sample or box. */
    public static Report ofOwnSamples(ProblemFile file) {
        return new Report(file, false);
    }

    /** Any constrained signal may turn out to be the violated one, so as many are followed as the plant's size allows. */
    private void follow(long constrained) {
        long width = (long) file.states().size() + file.inputs().size();
        long affordable = Math.min(MOST_FOLLOWED, 10_000_000 / (width * width));
        int count = (int) Math.min(signals.size(), Math.max(Page.MOST_PLOTS, Math.min(constrained, affordable)));
        int times = Math.min(MOST_TIMES_IN_A_LOG, flow.affordableTimes(count, count));
        for (Signal signal : signals.subList(0, count)) {
            followed.put(signal, new Response(flow, signal.row(file), times));
        }
    }

    /** Condenses a block of a log. Any number of threads may call this at once. */
    public Digest digest(Samples block, long firstNumber, IntFunction<Outcome> outcomes) {
        return new Digest(followed, block, firstNumber, outcomes);
    }

    /** Takes in the next block's digest. */
    public void add(Digest digest) {
        log.add(digest);
    }

    /** Takes in a last row that has a state and no input. */
    public void addFinalState(List<Rational> state, Outcome outcome) {
        double[] x = state.stream().mapToDouble(Rational::toDoubleDown).toArray();
        log.addFinalState(Arrays.copyOf(x, x.length + file.inputs().size()), outcome);
    }

    /**
     * Returns one HTML page that needs no script and no other file.
     *
     * @param samples what the page calls the log
     * @param warnings doubts about whether the problem describes those samples
     */
    public String html(Result result, String samples, List<String> warnings) {
        return new Page(result, samples, warnings)
                .html(
                        signals,
                        new Figures(result, flow, followed, log, Math.min(signals.size(), Page.MOST_PLOTS)),
                        log);
    }
}
