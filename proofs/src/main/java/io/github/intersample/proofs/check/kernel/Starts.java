package io.github.intersample.proofs.check.kernel;

/** A set of states from which a proof starts. */
public interface Starts {
    /** Tells whether it is shown that no row of the function is positive at any point of this set. */
    boolean keeps(Quantities function);
}
