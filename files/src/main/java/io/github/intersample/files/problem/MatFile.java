package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.text.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The variables of a MAT-file of any version that is read, with the members of structs among them. */
record MatFile(Path path, List<MatVariable> variables) {
    private static final int MOST_LISTED = 8;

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
                default ->
                    throw new BadInput(path + ": this file is " + format + ", which is not read; load its variables in"
                            + " MATLAB or Octave and save them with: save('-v7', 'plant.mat')");
            };
        } catch (IOException e) {
            throw Messages.unreadable(path, e);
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

    /** Reads the file as a whole problem: each variable, in whichever struct, is a key. */
    Map<Key, Field> asProblem() {
        if (!holds("A") && !holds("model")) {
            throw lacks("the matrix A");
        }
        if (!holds("dt")) {
            throw new BadInput(path + ": the hold time dt is missing; save it and the constraints too, or name this"
                    + " file as the \"model\" of a JSON problem");
        }
        var fields = new EnumMap<Key, Field>(Key.class);
        for (MatVariable variable : variables) {
            if (variable.isSystemObject()) {
                throw variable.refusal();
            }
            Key key = Key.of(variable.name(), path.toString());
            Field earlier = fields.put(key, variable.as(key));
            if (earlier != null) {
                throw earlier.fault("and " + variable.label() + " both give the key \"" + key + "\"");
            }
        }
        return fields;
    }

    private boolean holds(String name) {
        return variables.stream().anyMatch(variable -> variable.name().equals(name));
    }

    Optional<MatVariable> find(String scope, String name) {
        return variables.stream()
                .filter(variable ->
                        variable.scope().equals(scope) && variable.name().equals(name))
                .findFirst();
    }

    /** Returns the error for a file without a plant, which says what it holds instead. */
    BadInput lacks(String what) {
        for (MatVariable variable : variables) {
            if (variable.isSystemObject()) {
                return variable.refusal();
            }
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
