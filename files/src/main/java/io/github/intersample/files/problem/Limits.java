package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;

/** The largest problem that is read. */
final class Limits {
    static final int STATES = 200_000;
    static final int ENTRIES = 5_000_000;
    static final int CONSTRAINTS = 10_000;
    static final int PARAMETERS = 100;
    static final int TEXT = 100_000;
    static final int VARIABLES = 100_000;

    static final String PAST_STATES = "past the limit of 200,000 states or inputs";
    static final String PAST_ENTRIES = "past the limit of 5,000,000 entries";
    static final String PAST_CONSTRAINTS = "past the limit of 10,000 constraints";
    static final String PAST_TEXT = "past the limit of 100,000 characters for a text";
    static final String PAST_VARIABLES = "past the limit of 100,000 variables in a MAT-file";

    private Limits() {}

    /** Refuses a value that no problem within the limits has, whatever its other keys hold. */
    static void check(Key key, String place, Shape shape) {
        boolean constraints = key.countsConstraints();
        long length = Math.max(shape.rows(), shape.cols());
        // A plain list for C or H may be one row, with an entry for each state.
        long rows = key.isMatrix() ? (shape.flat() ? 1 : shape.rows()) : length;
        if (constraints && rows > CONSTRAINTS) {
            throw new BadInput(place + ": " + key + " is " + PAST_CONSTRAINTS);
        }
        if (!key.isMatrix() && !shape.isVector()) {
            throw new BadInput(place + ": " + key + " must be a list, not a matrix");
        }
        if (length > STATES) {
            throw new BadInput(place + ": " + key + " is " + PAST_STATES);
        }
        if (shape.stored() > ENTRIES) {
            throw new BadInput(
                    place + ": " + key + " is " + PAST_ENTRIES + "; zeros count unless it is saved as sparse");
        }
    }
}
