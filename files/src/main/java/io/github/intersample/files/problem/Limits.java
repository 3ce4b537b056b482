package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;

/** The largest problem that is read. */
final class Limits {
    static final int SIGNALS = 2000;
    static final int CONSTRAINTS = 10_000;
    static final int TEXT = 100_000;
    static final int VARIABLES = 100_000;

    static final String PAST_SIGNALS = "past the limit of 2,000 states and inputs together";
    static final String PAST_CONSTRAINTS = "past the limit of 10,000 constraints";
    static final String PAST_TEXT = "past the limit of 100,000 characters for a text";
    static final String PAST_VARIABLES = "past the limit of 100,000 variables in a MAT-file";

    private Limits() {}

    /** Refuses a value that no problem within the limits has, whatever its other keys hold. */
    static void check(Key key, String place, Shape shape) {
        boolean constraints = key.countsConstraints();
        long length = Math.max(shape.rows(), shape.cols());
        if (constraints && (shape.isVector() ? length : shape.rows()) > CONSTRAINTS) {
            throw new BadInput(place + ": " + key + " is " + PAST_CONSTRAINTS);
        }
        if (!key.isMatrix() && !shape.isVector()) {
            throw new BadInput(place + ": " + key + " must be a list, not a matrix");
        }
        if (constraints ? !shape.isVector() && shape.cols() > SIGNALS : length > SIGNALS) {
            throw new BadInput(place + ": " + key + " is " + PAST_SIGNALS);
        }
    }
}
