package io.github.intersample.cli.output;

import io.github.intersample.files.text.Decimals;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Method;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Range;
import io.github.intersample.proofs.Summary;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.Witness;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;

/** A result in a person's words, for the terminal and the report alike. */
public final class Wording {
    private static final int MOST_PARAMETERS = 12;

    /**
     * One constraint's line in a table.
     *
     * @param finding what was proved
     * @param inequality the constraint, in the user's names
     * @param worst the worst value
     * @param amount by how much the bound is passed or kept
     * @param where the sample and the time, and any costly arithmetic that the proof needed
     */
    public record Row(Finding finding, String inequality, String worst, String amount, String where) {}

    private record Ranked(Finding finding, Excess excess, double severity) {}

    private final Result result;
    private final Summary summary;
    private final Rational dt;
    private final long all;
    private final boolean isLog;
    private final boolean uncertain;
    private final Optional<LoopWording> loop;

    /** Words this result. */
    public Wording(Result result) {
        this.result = result;
        summary = result.summary();
        dt = result.model().dt();
        all = summary.safe() + summary.violated() + summary.undecided();
        isLog = result.source() == Result.Source.LOG;
        uncertain = result.model().isUncertain();
        loop = result.isLoop() ? Optional.of(new LoopWording(result)) : Optional.empty();
    }

    /** Returns the sentence that follows the verdict's word. */
    public String headline() {
        if (loop.isPresent()) {
            return loop.get().headline(visibility());
        }

        String ofAll = " of " + Decimals.count(all) + (all == 1 ? " sample" : " samples");
        boolean box = result.source() == Result.Source.BOX;
        return switch (summary.outcome()) {
            case SAFE -> {
                String who = all > 1
                        ? "all " + Decimals.count(all) + " samples keep"
                        : (box ? "every sample in the box" : "the sample") + " keeps";
                yield who + " the constraints at every instant of the " + Durations.about(dt, 7) + " hold"
                        + (uncertain ? ", for every plant within the intervals" : "")
                        + (result.model().disturbance().isEmpty()
                                ? ""
                                : uncertain ? " and every disturbance" : ", for every disturbance");
            }
            case VIOLATED -> {
                String who =
                        isLog ? Decimals.count(summary.violated()) + ofAll : box ? "a sample in the box" : "the sample";
                yield who + (summary.violated() == 1 ? " leaves" : " leave") + " the constraints"
                        + visibility()
                        + (summary.undecided() > 0 ? "; " + Decimals.count(summary.undecided()) + " undecided" : "");
            }
            case UNDECIDED ->
                "no violation was found, but "
                        + (isLog ? Decimals.count(summary.undecided()) + ofAll : box ? "the box" : "the sample")
                        + " could not be proved safe";
        };
    }

    /** Says whether a check of the samples alone would have shown the violations. */
    private String visibility() {
        long seen = summary.violatedAtInstants();
        long violated = summary.violated();
        if (seen == violated) {
            return (violated == 1 ? ", " : ", all of them ") + "visibly at a sampling instant";
        }
        // The count at the instants misses a violation too small for binary64, and one of a plant that was not tried.
        boolean missed = uncertain
                || summary.findings().stream()
                        .anyMatch(finding -> finding.violatedAtInstants() == 0
                                && finding.verdict() instanceof Verdict.Violated verdict
                                && isAnInstant(verdict.witness().time()));
        if (missed) {
            return seen == 0 ? "" : ", at least " + Decimals.count(seen) + " of them visibly at a sampling instant";
        }
        String who = seen > 0 ? Decimals.count(violated - seen) + " of them " : violated > 1 ? "all of them " : "";
        return ", " + who + "only between sampling instants";
    }

    private boolean isAnInstant(Rational time) {
        return time.signum() == 0 || time.equals(dt);
    }

    /** Returns at most so many rows of the constraints with this outcome, the most critical first. */
    public List<Row> rows(Outcome outcome, int most) {
        return summary.findings().stream()
                .filter(finding -> finding.verdict().outcome() == outcome)
                .map(finding -> {
                    var excess = new Excess(finding);
                    return new Ranked(finding, excess, excess.severity());
                })
                .sorted(Comparator.comparingDouble(Ranked::severity).reversed())
                .limit(most)
                .map(ranked -> switch (outcome) {
                    case VIOLATED -> violated(ranked.finding, ranked.excess);
                    case UNDECIDED -> undecided(ranked.finding, ranked.excess);
                    case SAFE -> safe(ranked.finding, ranked.excess);
                })
                .toList();
    }

    private Row violated(Finding finding, Excess excess) {
        String where = loop.map(words -> words.where(finding)).orElseGet(() -> where(finding));
        boolean runsAway = result.runsAway(finding);
        return new Row(
                finding,
                inequality(finding),
                runsAway ? "unbounded" : excess.value(),
                runsAway ? "" : excess.over(),
                withMethod(where, finding));
    }

    private String where(Finding finding) {
        Witness witness = result.witness(finding).orElseThrow();
        boolean finalState = result.endsWithState() && witness.sample() == all;
        return (isLog ? "sample " + witness.sample() + ", " : "")
                + (finalState ? "the final state" : when(witness.time()))
                + (finding.violated() > 1 ? " (worst of " + Decimals.count(finding.violated()) + ")" : "");
    }

    private static String withMethod(String where, Finding finding) {
        String method = method(finding.method());
        return where.isEmpty() || method.isEmpty() ? where + method : where + "; " + method;
    }

    private Row undecided(Finding finding, Excess excess) {
        long sample = ((Verdict.Undecided) finding.verdict()).sample();
        return new Row(finding, inequality(finding), excess.enclosure(), "", isLog ? "first at sample " + sample : "");
    }

    private Row safe(Finding finding, Excess excess) {
        return new Row(
                finding,
                inequality(finding),
                excess.value(),
                excess.margin(),
                withMethod(loop.map(words -> words.where(finding)).orElse(""), finding));
    }

    /** Returns the sentences that qualify the headline. */
    public List<String> provisos() {
        var provisos = new ArrayList<String>();
        loop.ifPresent(words -> {
            provisos.add(words.scope());
            provisos.addAll(words.stability());
        });
        Rational tolerance = result.options().tolerance();
        if (tolerance.signum() > 0) {
            provisos.add("Every bound is widened by the tolerance of " + tolerance + ".");
        }
        if (result.endsWithState()) {
            provisos.add("Sample " + all + " has no input, so its state is checked at that instant only.");
        }
        return provisos;
    }

    /** Returns the closing paragraphs, each as its sentences: what to try, or how all was proved. */
    public List<List<String>> remarks() {
        var remarks = new ArrayList<List<String>>();
        rows(Outcome.VIOLATED, 1).forEach(row -> parameters(row).ifPresent(sentence -> remarks.add(List.of(sentence))));
        var reasons = new LinkedHashSet<Verdict.Reason>();
        for (Finding finding : summary.findings()) {
            if (finding.verdict() instanceof Verdict.Undecided undecided) {
                reasons.add(undecided.reason());
            }
        }
        for (Verdict.Reason reason : reasons) {
            Advice advice = Advice.of(reason, result);
            remarks.add(List.of("Undecided because " + advice.reason() + ".", "Try " + advice.remedy() + "."));
        }
        if (isLog
                && summary.violated() > 0
                && summary.findings().stream()
                        .filter(finding -> finding.verdict().outcome() == Outcome.VIOLATED)
                        .allMatch(finding -> new Excess(finding).isSlight())) {
            remarks.add(List.of("If so slight an excess is only rounding in the log, allow for it with --tolerance."));
        }
        if (summary.findings().stream().allMatch(finding -> finding.method() instanceof Method.Binary64)
                && summary.undecided() == 0) {
            remarks.add(List.of("Proved in binary64 with outward rounding."));
        }
        return remarks;
    }

    /** Names the values of the uncertain parameters for which a constraint is violated. */
    private Optional<String> parameters(Row row) {
        List<String> values = result.scenario(row.finding().constraint()).stream()
                .flatMap(scenario -> scenario.parameters().entrySet().stream())
                .filter(value -> !Range.of(value.getValue(), value.getValue())
                        .equals(result.model().parameters().get(value.getKey())))
                .map(value -> value.getKey() + " = " + Decimals.about(value.getValue(), 5))
                .toList();
        return values.isEmpty() || values.size() > MOST_PARAMETERS
                ? Optional.empty()
                : Optional.of(row.inequality() + " fails for " + String.join(", ", values) + ".");
    }

    private String inequality(Finding finding) {
        Constraint constraint = finding.constraint();

        return result.signal(constraint)
                + (constraint.side() == Constraint.Side.MAX ? " <= " : " >= ")
                + Decimals.abridged(constraint.bound());
    }

    private static String method(Method method) {
        if (method instanceof Method.Digits digits) {
            return "proved with " + digits.digits() + " digits";
        }
        return method instanceof Method.Exact ? "proved in exact arithmetic" : "";
    }

    private String when(Rational time) {
        if (isAnInstant(time)) {
            return time.signum() == 0 ? "at the start of the hold" : "at the end of the hold";
        }
        return Durations.about(time, 3) + " into the hold";
    }
}
