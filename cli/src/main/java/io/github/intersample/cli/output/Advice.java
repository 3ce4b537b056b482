package io.github.intersample.cli.output;

import io.github.intersample.proofs.Options;
import io.github.intersample.proofs.Verdict;

/**
 * What to tell the user about an undecided constraint.
 *
 * @param reason why the search stopped
 * @param remedy what to try
 */
record Advice(String reason, String remedy) {
    static Advice of(Verdict.Reason reason, Result result) {
        Options options = result.options();
        return switch (reason) {
            case DIGITS_EXHAUSTED ->
                result.model().isUncertain()
                        ? new Advice(
                                "rounding hides on which side of the bound the worst plant stays",
                                "a small --tolerance")
                        : new Advice(
                                "the limit of " + options.maxDigits()
                                        + " digits cannot tell the worst value from the bound",
                                "a small --tolerance if the value may touch the bound exactly, or a higher --max-digits");
            case NO_HIGH_PRECISION ->
                new Advice(
                        "binary64 cannot tell the worst value from the bound, and apfloat is missing",
                        "the runnable jar, which includes apfloat, or a small --tolerance");
            case BUDGET_SPENT ->
                new Advice(
                        result.model().holds().isEmpty()
                                        && result.stability()
                                                .filter(loop -> loop.isUnstable() || loop.isMarginal())
                                                .isPresent()
                                ? "the loop does not settle, so no bound was found for all time"
                                : "the search spent its budget",
                        smaller(result) + ", or a --tolerance");
            case INTERRUPTED -> new Advice("the search was interrupted", "the same command again");
        };
    }

    private static String smaller(Result result) {
        if (result.model().isUncertain()) {
            return "narrower intervals, each part in a run of its own";
        }
        if (!result.isLoop()) {
            return "a shorter dt";
        }
        return result.model().holds().isEmpty() ? "a number of \"holds\"" : "fewer \"holds\"";
    }
}
