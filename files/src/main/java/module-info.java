/** Reads problem files, model files and logs as engineers save them. */
module io.github.intersample.files {
    requires static org.jspecify;
    requires transitive io.github.intersample.proofs;
    requires io.github.intersample.expm;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires io.jhdf;

    exports io.github.intersample.files;
}
