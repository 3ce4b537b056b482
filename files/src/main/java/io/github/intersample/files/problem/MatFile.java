package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.text.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The variables of a MAT-file of any version that is read, with the members of structs and model objects among them. */
record MatFile(Path path, List<MatVariable> variables, List<MatVariable> objects) {
    private static final int MOST_LISTED = 8;

    private MatFile(Path path, List<MatVariable> variables) {
        this(
                path,
                variables,
                variables.stream().filter(MatVariable::isSystemObject).toList());
    }

    static MatFile read(Path path) {
        // Entries are read after all sizes, which takes a file that can be opened again.
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new BadInput(path + ": a MAT-file must be an ordinary file, not a folder or a pipe");
        }
        try (var in = Files.newInputStream(path)) {
            Format format = Format.of(in.readNBytes(Format.HEADER));
            return switch (format) {
                case MAT_5 -> new MatFile(path, Mat5File.variables(path));
                case MAT_73 -> new MatFile(path, Mat73File.variables(path));
                case MAT_4 -> new MatFile(path, Mat4File.variables(path, ByteOrder.LITTLE_ENDIAN));
                case MAT_4_BIG_ENDIAN -> new MatFile(path, Mat4File.variables(path, ByteOrder.BIG_ENDIAN));
                case OCTAVE_TEXT -> new MatFile(path, OctaveFile.variables(path));
                default ->
                    throw new BadInput(path + ": this file is " + format + ", which is not read; load its variables in"
                            + " MATLAB or Octave and save them with: save('-v7', 'plant.mat')");
            };
        } catch (IOException e) {
            throw Messages.unreadable(path, e);
        }
    }

    static InputStream bytesFrom(Path file, long offset) throws IOException {
        InputStream in = Files.newInputStream(file);
        try {
            in.skipNBytes(offset);
            return in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    static BadInput damaged(Path path, Throwable cause) {
        return new BadInput(path + ": this MAT-file is damaged or cut short; save it again", cause);
    }

    /** Refuses a file whose list of variables alone would fill the memory. */
    static void checkCount(Path path, long count) {
        if (count > Limits.VARIABLES) {
            throw new BadInput(path + ": this is " + Limits.PAST_VARIABLES);
        }
    }

    /** Returns the model object of which a variable is a property. */
    Optional<MatVariable> owner(MatVariable variable) {
        return objects.stream().filter(variable::isWithin).findFirst();
    }

    /** Returns the variables that are no property of an object. */
    List<MatVariable> free() {
        return variables.stream().filter(variable -> owner(variable).isEmpty()).toList();
    }

    /** Returns the model object of this name, or the members of the struct; none if there is neither. */
    List<MatVariable> chosen(String name) {
        return free().stream()
                .filter(found -> found.scope().equals(name + ".")
                        || (found.isSystemObject() && found.label().equals(name)))
                .toList();
    }

    /** Returns what the value of a key {@code variable} chooses, or if it is not given, the others. */
    List<MatVariable> chosen(@Nullable Field variable, List<MatVariable> otherwise) {
        Optional<String> name = Texts.text(variable);
        List<MatVariable> found = name.map(this::chosen).orElse(otherwise);
        if (found.isEmpty() && name.isPresent()) {
            throw new BadInput(path + ": it holds no struct or object named " + Messages.quote(name.get()));
        }
        return found;
    }

    Optional<MatVariable> find(String scope, String name) {
        return variables.stream()
                .filter(variable ->
                        variable.scope().equals(scope) && variable.name().equals(name))
                .findFirst();
    }

    /** Returns the error for a file without a plant, which says what it holds instead. */
    BadInput lacks(String what) {
        if (!objects.isEmpty()) {
            return objects.get(0).refusal();
        }
        String held = variables.stream()
                .limit(MOST_LISTED)
                .map(variable -> Messages.quote(variable.label()))
                .collect(Collectors.joining(", ", "", variables.size() > MOST_LISTED ? " and more" : ""));
        return new BadInput(
                path + ": " + what + " is missing, as the file holds " + (held.isEmpty() ? "nothing" : held)
                        + "; name the plant's matrices A, B, C and D, and save those it has with: save('plant.mat', 'A', 'B', '-v7')");
    }
}
