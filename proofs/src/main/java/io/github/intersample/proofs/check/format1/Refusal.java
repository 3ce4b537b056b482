package io.github.intersample.proofs.check.format1;

/** Ends a check without a proof. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whether the input is at fault, rather than the proof. */
    public final boolean badInput;

    private Refusal(boolean badInput, String reason) {
        // A reason may quote the certificate, which must not pass for further lines of output.
        super(reason.substring(0, Math.min(reason.length(), 500)).replaceAll("\\p{C}", "?"));
        this.badInput = badInput;
    }

    public static Refusal badInput(String reason) {
        return new Refusal(true, reason);
    }

    public static Refusal rejected(String reason) {
        return new Refusal(false, reason);
    }
}
