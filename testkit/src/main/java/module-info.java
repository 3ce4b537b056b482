/** jqwik arbitraries, properties and assertions for interval functions and sampled controllers. */
module io.github.intersample.testkit {
    requires static org.jspecify;
    requires transitive io.github.intersample.proofs;
    requires transitive net.jqwik.api;

    exports io.github.intersample.testkit;
    exports io.github.intersample.testkit.control;
}
