/** Outward-rounded intervals and exact numbers. High precision needs the optional module {@code org.apfloat}. */
module io.github.intersample.interval {
    requires static org.apfloat;
    requires static org.jspecify;

    exports io.github.intersample.interval;
}
