package io.github.intersample.optimize;

/** Which cell is bisected next. */
public enum CellOrder {
    /** The one with the most promising bound: the highest for a maximum, the lowest for a minimum. */
    BEST_FIRST,
    /** The one whose own optimum has the widest enclosure, as in the paper. */
    WIDEST_FIRST
}
