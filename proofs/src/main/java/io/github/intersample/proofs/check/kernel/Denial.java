package io.github.intersample.proofs.check.kernel;

/** Ends a check without a proof. */
public final class Denial extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whether the text is malformed, rather than the proof wrong. */
    public final boolean badInput;

    public Denial(boolean badInput, String reason) {
        super(reason);
        this.badInput = badInput;
    }

    /** Rejects the certificate unless a step of its proof holds. */
    public static void unless(boolean holds, String reason) {
        if (!holds) {
            throw new Denial(false, reason);
        }
    }
}
