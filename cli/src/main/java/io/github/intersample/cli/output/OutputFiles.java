package io.github.intersample.cli.output;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.text.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files of one run. None appears before {@link #commit}, and none replaces an input or another of them. */
public final class OutputFiles implements AutoCloseable {
    private final List<Path> inputs;
    private final List<OutputFile> files = new ArrayList<>();

    /** Starts a run that reads these files. */
    public OutputFiles(List<Path> inputs) {
        this.inputs = List.copyOf(inputs);
    }

    /**
     * Opens a file at once, so that a bad path is found before the work is done.
     *
     * @throws BadInput if it cannot be written, or is in use as an input or another output
     */
    public OutputFile open(Path path) {
        if (path.toString().equals("-")) {
            throw new BadInput("-: an output needs a file's name, because standard output holds the result");
        }
        if (inputs.stream().anyMatch(input -> isSameRegularFile(input, path))) {
            throw new BadInput(path + ": this is an input, so it cannot be an output too");
        }
        if (isSameRegularFile(Path.of("/dev/stdout"), path)) {
            throw new BadInput(path + ": standard output goes to this file already");
        }
        var file = new OutputFile(path);
        boolean taken = files.stream().anyMatch(other -> other.target().equals(file.target()));
        files.add(file);
        if (taken) {
            throw new BadInput(path + ": two outputs cannot go to one file");
        }
        return file;
    }

    private static boolean isSameRegularFile(Path a, Path b) {
        try {
            return Files.isRegularFile(a) && Files.isRegularFile(b) && Files.isSameFile(a, b);
        } catch (IOException e) {
            throw Messages.unreadable(a, e);
        }
    }

    /** Puts every file that was not discarded in its place, after all have been written in full. */
    public void commit() {
        files.forEach(OutputFile::finish);
        files.forEach(OutputFile::publish);
    }

    @Override
    public void close() {
        files.forEach(OutputFile::discard);
    }
}
