package io.github.intersample.files;

import io.github.intersample.files.text.Messages;

/**
 * A doubt that does not stop the work, such as a sign that a file means something other than what was read.
 *
 * @param code its kind, in a word for programs, such as {@code time_gap}
 * @param message one sentence for a person, which names the place and the cause
 */
public record Warning(String code, String message) {
    /** Makes the warning. Control characters are spelt out, so that text from a file cannot steer a terminal. */
    public Warning {
        message = Messages.printable(message);
    }
}
