package io.github.intersample.cli;

import io.github.intersample.proofs.Outcome;

/** How a run ended. */
enum ExitCode {
    /** Safe, confirmed or done. */
    SUCCESS(0),
    /** Violated, or a certificate that does not prove its claim. */
    REFUTED(1),
    BAD_INPUT(2),
    UNDECIDED(3),
    FAILURE(4);

    final int number;

    ExitCode(int number) {
        this.number = number;
    }

    static ExitCode of(Outcome outcome) {
        return switch (outcome) {
            case SAFE -> SUCCESS;
            case VIOLATED -> REFUTED;
            case UNDECIDED -> UNDECIDED;
        };
    }
}
