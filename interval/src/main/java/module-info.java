/** Outward-rounded intervals and exact numbers. High precision needs the optional module {@code org.apfloat}. */
@SuppressWarnings("module") // The modules that the internal package is exported to are built later.
module io.github.intersample.interval {
    requires static org.apfloat;
    requires static org.jspecify;

    exports io.github.intersample.interval;
    exports io.github.intersample.interval.internal to
            io.github.intersample.expm,
            io.github.intersample.optimize,
            io.github.intersample.proofs;
}
