package io.github.intersample.cli.output;

import io.github.intersample.files.Warning;
import io.github.intersample.files.text.Decimals;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Summary;
import java.io.PrintWriter;
import java.util.List;

/** The result of a verification for a person: the verdict, then which signal, by how much and when. */
public final class VerifyText {
    private static final int MOST_ROWS = 12;

    private final Result result;
    private final Wording wording;
    private final Table table = new Table();

    private VerifyText(Result result) {
        this.result = result;
        wording = new Wording(result);
    }

    /** Prints the result. */
    public static void print(Result result, List<Warning> warnings, PrintWriter out) {
        new VerifyText(result).fill(warnings).print(out);
    }

    private Table fill(List<Warning> warnings) {
        Summary summary = result.summary();
        table.add(summary.outcome().name() + "  " + wording.headline());
        wording.provisos().forEach(table::add);
        warnings.forEach(warning -> table.add("Warning: " + warning.message() + "."));
        section(Outcome.VIOLATED, "violated", "worst", "over by", "where");
        section(Outcome.UNDECIDED, "undecided", "worst", "", result.source() == Result.Source.LOG ? "where" : "");
        section(Outcome.SAFE, "kept", "worst", "margin", result.isLoop() ? "where" : "");
        for (List<String> remark : wording.remarks()) {
            table.add();
            remark.forEach(table::add);
        }
        boolean uncertain = result.model().isUncertain();
        if (summary.violated() > 0
                && (result.isLoop() || result.model().disturbance().isPresent())) {
            table.add();
            table.add("--json gives the start and the signals behind each violation, and --witness the trajectory.");
        } else if (summary.violated() > 0 && (uncertain || result.source() == Result.Source.BOX)) {
            table.add();
            table.add("--json gives the " + (uncertain ? "plant and the " : "") + "sample behind each violation.");
        }
        return table;
    }

    private void section(Outcome outcome, String... heads) {
        long count = result.summary().findings().stream()
                .filter(finding -> finding.verdict().outcome() == outcome)
                .count();
        if (count == 0) {
            return;
        }
        table.add();
        table.add(heads);
        wording.rows(outcome, MOST_ROWS)
                .forEach(row -> table.add(row.inequality(), row.worst(), row.amount(), row.where()));
        if (count > MOST_ROWS) {
            table.add("and " + Decimals.count(count - MOST_ROWS) + " more; --json lists them all");
        }
    }
}
