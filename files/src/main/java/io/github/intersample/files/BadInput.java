package io.github.intersample.files;

import io.github.intersample.files.text.Messages;

/** A fault in what the user gave. Its message is one sentence that names the file, the place and the cause. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Makes the error. Control characters are spelt out, so that text from a file cannot steer a terminal. */
    public BadInput(String message) {
        super(Messages.printable(message));
    }

    /** Makes the error and keeps what led to it. */
    public BadInput(String message, Throwable cause) {
        super(Messages.printable(message), cause);
    }
}
