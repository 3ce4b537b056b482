package io.github.intersample.cli.report;

import io.github.intersample.cli.output.Signal;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Samples;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** What a report keeps of consecutive samples, in memory that does not grow with their number. */
public final class Digest {
    /** Up to this many holds are each wide enough to be drawn as a curve. */
    private static final int SHORT_LOG = 200;

    private final VerdictStrip verdicts = new VerdictStrip();
    private final Map<Signal, List<Reach>> reaches = new HashMap<>();
    private final List<LoggedSample> firstHolds = new ArrayList<>();
    private long holds;
    private Optional<LoggedSample> finalState = Optional.empty();

    Digest() {}

    Digest(Map<Signal, Traces> weights, Samples block, long firstNumber, IntFunction<Outcome> outcomes) {
        holds = block.size();
        double[][] components = new double[block.width()][block.size()];
        for (int j = 0; j < components.length; j++) {
            block.approximate(j, 0, block.size(), components[j]);
        }
        boolean[] violated = new boolean[block.size()];
        for (int i = 0; i < block.size(); i++) {
            violated[i] = outcomes.apply(i) == Outcome.VIOLATED;
            verdicts.add(firstNumber - 1 + i, outcomes.apply(i));
            if (firstNumber + i <= SHORT_LOG) {
                firstHolds.add(LoggedSample.of(firstNumber, components, i));
            }
        }
        weights.forEach((signal, traces) -> reaches.put(signal, follow(traces, firstNumber, components, violated)));
    }

    private static List<Reach> follow(Traces traces, long firstNumber, double[][] components, boolean[] violated) {
        double[] starts = new double[violated.length];
        traces.combine(0, components, starts);
        double[] low = starts.clone();
        double[] high = starts.clone();
        double[] values = new double[starts.length];
        for (int k = 1; k < traces.size(); k++) {
            traces.combine(k, components, values);
            for (int i = 0; i < values.length; i++) {
                low[i] = Math.min(low[i], values[i]);
                high[i] = Math.max(high[i], values[i]);
            }
        }
        List<Reach> both = bothWays();
        both.get(0).add(firstNumber, components, starts, low, i -> violated[i]);
        both.get(1).add(firstNumber, components, starts, high, i -> violated[i]);
        return both;
    }

    private static List<Reach> bothWays() {
        return List.of(new Reach(-1), new Reach(1));
    }

    void add(Digest later) {
        holds += later.holds;
        verdicts.add(later.verdicts);
        firstHolds.addAll(later.firstHolds);
        later.reaches.forEach((signal, both) -> {
            List<Reach> own = reaches.computeIfAbsent(signal, unseen -> bothWays());
            own.get(0).add(both.get(0));
            own.get(1).add(both.get(1));
        });
    }

    void addFinalState(double[] sample, Outcome outcome) {
        finalState = Optional.of(new LoggedSample(holds + 1, sample));
        verdicts.add(holds, outcome);
    }

    long holds() {
        return holds;
    }

    /** Returns the last row, with zeros for its inputs, if it has only a state. */
    Optional<LoggedSample> finalState() {
        return finalState;
    }

    VerdictStrip verdicts() {
        return verdicts;
    }

    /** Returns every hold of a short log, and none of a long one. */
    List<LoggedSample> allHolds() {
        return holds <= SHORT_LOG ? firstHolds : List.of();
    }

    /** Returns how far a signal reaches in the direction of the sign, if it was followed. */
    Optional<Reach> reach(Signal signal, int sign) {
        return Optional.ofNullable(reaches.get(signal)).map(both -> both.get(sign < 0 ? 0 : 1));
    }
}
