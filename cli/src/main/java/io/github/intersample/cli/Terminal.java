package io.github.intersample.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.intersample.cli.output.Json;
import io.github.intersample.files.BadInput;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.Warning;
import io.github.intersample.files.text.Messages;
import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The standard streams of a run. Results go to one, progress and errors to the other, and warnings to both. */
final class Terminal {
    private final InputStream in;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private final List<Warning> warnings = new ArrayList<>();
    private boolean strict;
    private boolean plain;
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

    /** Takes the options that every command has. */
    void configure(Arguments arguments) {
        strict = arguments.has("strict");
        plain = !arguments.has("json");
        warnings.clear();
    }

    /** Reads a problem, and raises the doubts about it. */
    ProblemFile readProblem(Path path) {
        ProblemFile file = ProblemFile.read(path);
        file.warnings().forEach(this::doubt);
        return file;
    }

    /** Warns about the input, or with {@code --strict} refuses it. */
    void doubt(Warning warning) {
        if (strict) {
            throw new BadInput(warning.message() + " (--strict)");
        }
        warn(warning.code(), warning.message());
    }

    /** Warns about the result. */
    synchronized void warn(String code, String message) {
        warnings.add(new Warning(code, message));
        // A person would see it twice.
        if (!(plain && interactive)) {
            complain("warning: " + message);
        }
    }

    synchronized List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** Prints a result for a program, with the warnings. */
    void printJson(Json.Members members) {
        Json.print(out, Json.withWarnings(members, warnings()));
    }

    /** Prints the warnings as part of a result for a person. */
    void printWarnings() {
        warnings().forEach(warning -> out.println("Warning: " + warning.message() + "."));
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
