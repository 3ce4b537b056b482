package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import java.util.Map;
import java.util.Optional;

/** What was proved from one start or box of starts, with all that explains it. Immutable. */
public final class Analysis {
    /**
     * Where the worst value is attained, to within the width of its enclosure.
     *
     * @param sample the number of the hold, from 1
     * @param time since the start of that hold
     */
    public record Peak(long sample, Rational time) {}

    private final Summary summary;
    private final Map<Constraint, Scenario> scenarios;
    private final Map<Constraint, Peak> peaks;
    private final Optional<Stability> stability;

    Analysis(
            Summary summary,
            Map<Constraint, Scenario> scenarios,
            Map<Constraint, Peak> peaks,
            Optional<Stability> stability) {
        this.summary = summary;
        this.scenarios = scenarios;
        this.peaks = peaks;
        this.stability = stability;
    }

    /** Returns each constraint's verdict and worst value. All holds together count as one sample. */
    public Summary summary() {
        return summary;
    }

    /** Returns the verdict of the summary. */
    public Verdict verdict() {
        return summary.verdict();
    }

    /** Returns how to replay the violation of a constraint, if it is violated. With many holds it is an earliest one. */
    public Optional<Scenario> scenario(Constraint constraint) {
        return Optional.ofNullable(scenarios.get(constraint));
    }

    /** Returns where a constraint has its worst value, if that has a bound. */
    public Optional<Peak> peak(Constraint constraint) {
        return Optional.ofNullable(peaks.get(constraint));
    }

    /** Returns how the loop behaves, if there are many holds: for the member of the first witness, or else the central one. */
    public Optional<Stability> stability() {
        return stability;
    }
}
