package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.Warning;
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
    /** A heap this many times a JSON file's length holds its numbers. In a smaller one, its sizes are read first. */
    private static final long HEAP_PER_BYTE = 64;

    private ProblemReader() {}

    /** Reads the file, or throws {@link BadInput}. */
    public static Contents read(Path file) {
        try {
            if (Files.isRegularFile(file)
                    && Files.size(file) > Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE) {
                gather(file, true).checkLimits();
            }
            return gather(file, false).assemble();
        } catch (IOException e) {
            throw Messages.unreadable(file, e);
        }
    }

    private static ProblemAssembly gather(Path file, boolean sizesOnly) throws IOException {
        Map<Key, Field> fields;
        var warnings = new ArrayList<Warning>();
        try (var in = new PushbackInputStream(Files.newInputStream(file), Format.HEADER)) {
            byte[] start = in.readNBytes(Format.HEADER);
            in.unread(start);
            fields = Format.of(start) == Format.OTHER
                    ? JsonFields.read(file, in, sizesOnly)
                    : MatFields.read(MatFile.read(file), warnings);
        }
        var sources = new ArrayList<>(List.of(file));
        Optional<String> model = Texts.text(fields.get(Key.MODEL));
        if (model.isPresent()) {
            Path path = beside(file, model.get());
            warnings.addAll(ModelFile.supply(MatFile.read(path), fields));
            sources.add(path);
        } else if (fields.containsKey(Key.VARIABLE)) {
            throw fields.get(Key.VARIABLE).fault("names a variable of the model, but there is no \"model\"");
        }
        Vectors.flag(fields.get(Key.CONTINUOUS));
        return new ProblemAssembly(file, fields, sources, warnings);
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
