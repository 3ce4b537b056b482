/** Rigorous enclosures of the matrix exponential and of the held-input discretisation. */
@SuppressWarnings("module") // The module that the internal package is exported to is built later.
module io.github.intersample.expm {
    requires static org.jspecify;
    requires transitive io.github.intersample.interval;

    exports io.github.intersample.expm;
    exports io.github.intersample.expm.internal to
            io.github.intersample.proofs;
}
