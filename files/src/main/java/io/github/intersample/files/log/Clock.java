package io.github.intersample.files.log;

/**
 * A column of a log that may tell the time.
 *
 * @param column its place among the cells, from 0
 * @param name its cell of the header
 * @param unit the seconds in 1, where the log says so, and else NaN
 */
record Clock(int column, String name, Kind kind, double unit) {
    /** Why a column is taken for a clock, the best reason first. */
    enum Kind {
        /** It is named t, or by the user, so each cell must be a time. */
        DECLARED,
        /** Its name, its unit or its dates say so. */
        NAMED,
        /** It counts the rows, under a name such as sample. */
        COUNTER,
        /** It only rises steadily, so it tells the time if its step is dt. */
        STEADY
    }

    boolean isNamed() {
        return kind == Kind.DECLARED || kind == Kind.NAMED;
    }
}
