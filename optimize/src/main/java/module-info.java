/** Rigorous global optimization of a twice-differentiable function of one variable. */
module io.github.intersample.optimize {
    requires static org.jspecify;
    requires transitive io.github.intersample.interval;

    exports io.github.intersample.optimize;
}
