package io.github.intersample.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.intersample.files.text.Messages;
import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

/** The standard streams of a run. Results go to one; progress, warnings and errors to the other. */
final class Terminal {
    private final InputStream in;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private int statusLength;

    /** Wraps the streams, where {@code interactive} tells whether a person watches {@code err}. */
    Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
        this.in = in;
        this.out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
        this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
        this.interactive = interactive;
    }

    InputStream in() {
        return in;
    }

    PrintWriter out() {
        return out;
    }

    boolean isInteractive() {
        return interactive;
    }

    void warn(String message) {
        complain("warning: " + message);
    }

    synchronized void complain(String message) {
        status("");
        err.println("intersample: " + Messages.printable(message));
    }

    synchronized void trace(Throwable failure) {
        failure.printStackTrace(err);
        err.flush();
    }

    /** Replaces the line of progress; the empty text removes it. */
    synchronized void status(String text) {
        if (statusLength > 0 || !text.isEmpty()) {
            err.print("\r" + " ".repeat(statusLength) + "\r" + text);
            err.flush();
            statusLength = text.length();
        }
    }
}
