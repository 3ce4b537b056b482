package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.text.Messages;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gathers the fields of a problem from its file and its model. */
public final class ProblemReader {
    /** The numbers of a longer JSON file might fill a small heap before a limit shows, so its sizes are read first. */
    private static final long LONG_FILE = 2L << 20;

    private ProblemReader() {}

    /** Reads the file, or throws {@link BadInput}. */
    public static Contents read(Path file) {
        try {
            if (Files.isRegularFile(file) && Files.size(file) > LONG_FILE) {
                gather(file, true).checkLimits();
            }
            return gather(file, false).assemble();
        } catch (IOException e) {
            throw Messages.unreadable(file, e);
        }
    }

    private static ProblemAssembly gather(Path file, boolean sizesOnly) throws IOException {
        Map<Key, Field> fields;
        try (var in = new PushbackInputStream(Files.newInputStream(file), Format.HEADER)) {
            byte[] start = in.readNBytes(Format.HEADER);
            in.unread(start);
            fields = Format.of(start) == Format.OTHER
                    ? JsonFields.read(file, in, sizesOnly)
                    : MatFile.read(file).asProblem();
        }
        var sources = new ArrayList<>(List.of(file));
        Optional<String> model = Texts.text(fields.get(Key.MODEL));
        if (model.isPresent()) {
            Path path = beside(file, model.get());
            fields.putAll(ModelFile.supply(MatFile.read(path), fields));
            sources.add(path);
        }
        return new ProblemAssembly(file, fields, sources);
    }

    private static Path beside(Path file, String model) {
        try {
            Path path = file.resolveSibling(model);
            if (Files.notExists(path)) {
                throw new BadInput(
                        file + ": the model " + Messages.quote(model) + " is not at " + path.toAbsolutePath());
            }
            return path;
        } catch (InvalidPathException e) {
            throw new BadInput(file + ": the model " + Messages.quote(model) + " is not a valid file name here", e);
        }
    }
}
