package io.github.intersample.proofs.check;

/** What a check found. Each text is one line without control characters. */
public sealed interface CheckResult {
    /**
     * The certificate proves its claim.
     *
     * @param claim the kind of claim: {@code safe}, {@code violated}, {@code polytope} or {@code invariant}
     * @param statement what was proved, the tolerance included
     */
    record Proved(String claim, String statement) implements CheckResult {}

    /**
     * The certificate does not prove its claim, or is not about the given problem or log. The claim may still be true.
     *
     * @param reason the first step that fails
     */
    record Rejected(String reason) implements CheckResult {}

    /**
     * The input is malformed or past a limit, or a log is needed and was not given.
     *
     * @param reason the place and the cause
     */
    record BadInput(String reason) implements CheckResult {}
}
