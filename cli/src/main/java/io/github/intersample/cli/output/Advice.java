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
    static Advice of(Verdict.Reason reason, Options options, boolean uncertain) {
        return switch (reason) {
            case DIGITS_EXHAUSTED ->
                new Advice(
                        "the limit of " + options.maxDigits() + " digits cannot tell the worst value from the bound",
                        "a small --tolerance if the value may touch the bound exactly, or a higher --max-digits");
            case NO_HIGH_PRECISION ->
                new Advice(
                        "binary64 cannot tell the worst value from the bound, and apfloat is missing",
                        "the runnable jar, which includes apfloat, or a small --tolerance");
            case BUDGET_SPENT ->
                new Advice(
                        "the search spent its budget",
                        uncertain
                                ? "narrower intervals in A and B, each part in a run of its own, or a --tolerance"
                                : "a shorter dt, or a --tolerance");
            case INTERRUPTED -> new Advice("the search was interrupted", "the same command again");
        };
    }
}
