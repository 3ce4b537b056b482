package io.github.intersample.proofs;

/** The kind of a verdict, without its evidence. Each outranks those before it. */
public enum Outcome {
    /** Proved: the constraints hold at every instant. */
    SAFE,
    /** Neither was proved. */
    UNDECIDED,
    /** Proved: a constraint fails at some instant. */
    VIOLATED
}
