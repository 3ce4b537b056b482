/** Proofs that a sampled linear system keeps its constraints between the samples. */
module io.github.intersample.proofs {
    requires static org.jspecify;
    requires static ojalgo;
    requires transitive io.github.intersample.interval;
    requires transitive io.github.intersample.expm;
    requires transitive io.github.intersample.optimize;

    exports io.github.intersample.proofs;
    exports io.github.intersample.proofs.tighten;
    exports io.github.intersample.proofs.certificate;
    exports io.github.intersample.proofs.check;
}
