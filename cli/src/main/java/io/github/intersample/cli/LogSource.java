package io.github.intersample.cli;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.text.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * The value of {@code --samples}.
 *
 * @param path a file, or {@code -} for standard input
 */
record LogSource(Path path) {
    private boolean isStandardInput() {
        return path.toString().equals("-");
    }

    /** Returns what messages call the log. */
    String name() {
        return isStandardInput() ? "standard input" : path.toString();
    }

    /** Returns the file behind the log, as far as it can be known. */
    Path file() {
        return isStandardInput() ? Path.of("/dev/stdin") : path;
    }

    <T> T read(Terminal terminal, Function<InputStream, T> reader) {
        if (Files.isDirectory(file())) {
            throw new BadInput(name() + ": this is a folder, not a file");
        }
        try (InputStream in = isStandardInput() ? terminal.in() : Files.newInputStream(path)) {
            return reader.apply(in);
        } catch (IOException e) {
            throw Messages.unreadable(path, e);
        }
    }
}
