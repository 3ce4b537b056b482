package io.github.intersample.proofs.search;

/** What is proved of a constraint. Each outranks those before it. */
public enum Status {
    SAFE,
    UNDECIDED,
    VIOLATED
}
