package io.github.intersample.cli.report;

import io.github.intersample.cli.output.Result;
import io.github.intersample.cli.output.Signal;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.Warning;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Samples;
import io.github.intersample.proofs.Verifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Collects what the plots need while a log streams past, and then gives the page. */
public final class Report {
    private static final int MOST_FOLLOWED = 256;
    private static final int MOST_TIMES_IN_A_LOG = 4100;

    /** Following a signal along a log takes a weight for each state and input, at about the square of their number. */
    private static final long MOST_WORK = 10_000_000;

    private static final int WIDEST_FOLLOWED = 2000;

    /** Each plot costs about a verdict, so a larger plant shows only what is constrained. */
    private static final int SMALL_PLANT = 100;

    private final ProblemFile file;
    private final Verifier verifier;
    private final Tracer tracer;
    private final List<Signal> signals;
    private final Map<Signal, Traces> followed = new HashMap<>();
    private final Digest log = new Digest();

    /** Starts the report of a log, or else of the problem's own sample or box. */
    public Report(ProblemFile file, Verifier verifier, boolean ofLog) {
        this.file = file;
        this.verifier = verifier;
        Model model = file.model();
        tracer = new Tracer(model);
        List<Signal> constrained = verifier.constraints().stream()
                .filter(file::asksFor)
                .map(Signal::of)
                .distinct()
                .toList();
        boolean small = model.states() <= SMALL_PLANT;
        signals = Stream.of(
                        constrained.stream(),
                        Signal.all(
                                Constraint.Signal.OUTPUT, small ? file.outputs().size() : 0),
                        Signal.all(Constraint.Signal.INPUT, small ? model.inputs() : 0),
                        Signal.all(
                                Constraint.Signal.STATE,
                                small && model.holds().equals(OptionalLong.of(1)) ? model.states() : 0))
                .flatMap(part -> part)
                .distinct()
                .toList();
        if (ofLog) {
            follow(constrained.size(), model.states() + model.inputs());
        }
    }

    /** Any constrained signal may turn out to be the violated one, so as many are followed as the plant's size allows. */
    private void follow(int constrained, int width) {
        long affordable = Math.min(MOST_FOLLOWED, MOST_WORK / width / width);
        long count = width > WIDEST_FOLLOWED
                ? 0
                : Math.min(signals.size(), Math.max(Page.MOST_PLOTS, Math.min(constrained, affordable)));
        for (Signal signal : signals.subList(0, (int) count)) {
            followed.put(
                    signal, tracer.weights(signal, (int) Math.min(MOST_TIMES_IN_A_LOG, MOST_WORK / count / width)));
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
    public String html(Result result, String samples, List<Warning> warnings) {
        return new Page(result, samples, warnings)
                .html(signals, new Figures(result, verifier, tracer, followed, log), log);
    }
}
