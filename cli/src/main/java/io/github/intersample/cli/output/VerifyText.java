package io.github.intersample.cli.output;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Method;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Summary;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.Witness;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.BiConsumer;

/** The result of a verification for a person: the verdict, then which signal, by how much and when. */
public final class VerifyText {
    private static final int MOST_ROWS = 12;
    private static final List<String> TIME_UNITS = List.of("s", "ms", "us", "ns");

    private record Row(Finding finding, Excess excess, double severity) {}

    private final Result result;
    private final Summary summary;
    private final Rational dt;
    private final boolean isLog;
    private final boolean uncertain;
    private final Table table = new Table();

    private VerifyText(Result result) {
        this.result = result;
        summary = result.summary();
        dt = result.file().problem().dt();
        isLog = result.source() == Result.Source.LOG;
        uncertain = result.file().problem().plant().isUncertain();
    }

    /** Prints the result. */
    public static void print(Result result, PrintWriter out) {
        new VerifyText(result).fill().print(out);
    }

    private Table fill() {
        table.add(headline());
        if (result.options().tolerance().signum() > 0) {
            table.add("Every bound is widened by the tolerance of "
                    + result.options().tolerance() + ".");
        }
        section(Outcome.VIOLATED, this::violated, "violated", "worst", "over by", "where");
        section(Outcome.UNDECIDED, this::undecided, "undecided", "worst", "", isLog ? "where" : "");
        section(Outcome.SAFE, this::safe, "kept", "worst", "margin", "");
        advise();
        if (summary.violated() > 0 && (uncertain || result.source() == Result.Source.BOX)) {
            table.add();
            table.add("--json gives the " + (uncertain ? "plant and the " : "") + "sample behind each violation.");
        }
        return table;
    }

    private String headline() {
        long all = summary.safe() + summary.violated() + summary.undecided();
        String ofAll = " of " + Decimals.count(all) + (all == 1 ? " sample" : " samples");
        boolean box = result.source() == Result.Source.BOX;
        return switch (summary.outcome()) {
            case SAFE -> {
                String who = all > 1
                        ? "all " + Decimals.count(all) + " samples keep"
                        : (box ? "every sample in the box" : "the sample") + " keeps";
                yield "SAFE  " + who + " the constraints at every instant of the " + duration(dt) + " hold"
                        + (uncertain ? ", for every plant within the intervals" : "");
            }
            case VIOLATED -> {
                String who =
                        isLog ? Decimals.count(summary.violated()) + ofAll : box ? "a sample in the box" : "the sample";
                yield "VIOLATED  " + who + (summary.violated() == 1 ? " leaves" : " leave") + " the constraints"
                        + visibility()
                        + (summary.undecided() > 0 ? "; " + Decimals.count(summary.undecided()) + " undecided" : "");
            }
            case UNDECIDED ->
                "UNDECIDED  no violation was found, but "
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
        if (seen > 0) {
            return ", " + Decimals.count(violated - seen) + " of them only between sampling instants";
        }
        // A violation too small for binary64 is not counted at the instants, even where it lies at one.
        boolean worstAtAnInstant = summary.findings().stream()
                .anyMatch(finding -> finding.verdict() instanceof Verdict.Violated verdict
                        && (verdict.witness().time().signum() == 0
                                || verdict.witness().time().equals(dt)));
        if (worstAtAnInstant || uncertain) {
            return "";
        }
        return (violated == 1 ? ", " : ", all of them ") + "only between sampling instants";
    }

    private void section(Outcome outcome, BiConsumer<Finding, Excess> row, String... heads) {
        List<Row> rows = summary.findings().stream()
                .filter(finding -> finding.verdict().outcome() == outcome)
                .map(finding -> {
                    var excess = new Excess(finding);
                    return new Row(finding, excess, excess.severity());
                })
                .sorted(Comparator.comparingDouble(Row::severity).reversed())
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        table.add();
        table.add(heads);
        rows.stream().limit(MOST_ROWS).forEach(shown -> row.accept(shown.finding, shown.excess));
        if (rows.size() > MOST_ROWS) {
            table.add("and " + Decimals.count(rows.size() - MOST_ROWS) + " more; --json lists them all");
        }
    }

    private void violated(Finding finding, Excess excess) {
        Witness witness = ((Verdict.Violated) finding.verdict()).witness();
        String where = (isLog ? "sample " + witness.sample() + ", " : "") + when(witness.time());
        if (finding.violated() > 1) {
            where += " (worst of " + Decimals.count(finding.violated()) + ")";
        }
        String method = method(finding.method());
        table.add(inequality(finding), excess.value(), excess.over(), method.isEmpty() ? where : where + "; " + method);
    }

    private void undecided(Finding finding, Excess excess) {
        long sample = ((Verdict.Undecided) finding.verdict()).sample();
        table.add(inequality(finding), excess.enclosure(), "", isLog ? "first at sample " + sample : "");
    }

    private void safe(Finding finding, Excess excess) {
        table.add(inequality(finding), excess.value(), excess.margin(), method(finding.method()));
    }

    private void advise() {
        var reasons = new LinkedHashSet<Verdict.Reason>();
        for (Finding finding : summary.findings()) {
            if (finding.verdict() instanceof Verdict.Undecided undecided) {
                reasons.add(undecided.reason());
            }
        }
        for (Verdict.Reason reason : reasons) {
            Advice advice = Advice.of(reason, result.options(), uncertain);
            table.add();
            table.add("Undecided because " + advice.reason() + ".");
            table.add("Try " + advice.remedy() + ".");
        }
        if (summary.findings().stream().allMatch(finding -> finding.method() instanceof Method.Binary64)
                && summary.undecided() == 0) {
            table.add();
            table.add("Proved in binary64 with outward rounding.");
        }
    }

    private String inequality(Finding finding) {
        Constraint constraint = finding.constraint();
        String bound = constraint.bound().toString();
        return result.signal(constraint)
                + (constraint.side() == Constraint.Side.MAX ? " <= " : " >= ")
                + (bound.length() > 24 ? Decimals.about(constraint.bound(), 17) + "..." : bound);
    }

    private static String method(Method method) {
        if (method instanceof Method.Digits digits) {
            return "proved with " + digits.digits() + " digits";
        }
        return method instanceof Method.Exact ? "proved in exact arithmetic" : "";
    }

    private String when(Rational time) {
        if (time.signum() == 0 || time.equals(dt)) {
            return time.signum() == 0 ? "at the start of the hold" : "at the end of the hold";
        }
        return duration(time, 3) + " into the hold";
    }

    private static String duration(Rational time) {
        return duration(time, 7);
    }

    private static String duration(Rational seconds, int digits) {
        Rational value = seconds;
        for (String unit : TIME_UNITS) {
            if (value.compareTo(Rational.ONE) >= 0) {
                return Decimals.about(value, digits) + " " + unit;
            }
            value = value.mul(Rational.of(1000));
        }
        return Decimals.about(seconds, digits) + " s";
    }
}
