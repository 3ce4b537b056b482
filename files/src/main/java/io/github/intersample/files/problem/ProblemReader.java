package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.text.Messages;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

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

    /** Reads JSON that names no other file, or throws {@link BadInput}. */
    public static Contents parse(Path name, String json) {
        try {
            Fields fields =
                    JsonFields.read(name, new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), false);
            if (Stream.of(Key.MODEL, Key.VARIABLE, Key.CONTROLLER_MODEL, Key.CONTROLLER_VARIABLE)
                    .anyMatch(fields.keys()::containsKey)) {
                throw new BadInput(name + ": this problem must hold its matrices itself, and may name no model");
            }
            Vectors.flag(fields.keys().get(Key.CONTINUOUS));
            return new ProblemAssembly(fields).assemble();
        } catch (IOException e) {
            throw Messages.unreadable(name, e);
        }
    }

    private static ProblemAssembly gather(Path file, boolean sizesOnly) throws IOException {
        Fields fields;
        try (var in = new PushbackInputStream(Files.newInputStream(file), Format.HEADER)) {
            byte[] start = in.readNBytes(Format.HEADER);
            in.unread(start);
            fields = Format.of(start) == Format.OTHER
                    ? JsonFields.read(file, in, sizesOnly)
                    : MatFields.read(MatFile.read(file));
        }
        Map<Key, Field> keys = fields.keys();
        Vectors.flag(keys.get(Key.CONTINUOUS));
        linked(fields, Key.MODEL, Key.VARIABLE)
                .ifPresent(model -> fields.warnings().addAll(ModelFile.supply(model, keys)));
        linked(fields, Key.CONTROLLER_MODEL, Key.CONTROLLER_VARIABLE)
                .ifPresent(model -> ControllerFile.supply(model, keys));
        return new ProblemAssembly(fields);
    }

    /** Opens the file that a key names. */
    private static Optional<MatFile> linked(Fields fields, Key model, Key variable) {
        Optional<Path> path = Texts.text(fields.keys().get(model)).map(name -> beside(fields.file(), name));
        Field choice = fields.keys().get(variable);
        if (path.isEmpty() && choice != null) {
            throw choice.fault("names a variable in a file, but there is no " + model);
        }
        path.filter(found -> !fields.sources().contains(found)).ifPresent(fields.sources()::add);
        return path.map(MatFile::read);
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
