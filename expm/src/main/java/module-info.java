/** Rigorous enclosures of the matrix exponential and of the held-input discretisation. */
module io.github.intersample.expm {
    requires static org.jspecify;
    requires transitive io.github.intersample.interval;

    exports io.github.intersample.expm;
}
