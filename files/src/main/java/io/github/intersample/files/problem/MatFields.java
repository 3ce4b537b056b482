package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.Warning;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a MAT-file as a whole problem: each variable, in whichever struct, is a key. */
final class MatFields {
    private MatFields() {}

    /** The plant may also be an ss object, or a, b, c and d. Doubts about it go to {@code warnings}. */
    static Map<Key, Field> read(MatFile file, List<Warning> warnings) {
        List<MatVariable> variables = file.free();
        boolean asKeys = holds(variables, "A") || holds(variables, "model");
        Optional<SavedSystem> plant =
                asKeys ? Optional.empty() : SavedSystem.find(file, SavedSystem.MATRICES, Optional.empty(), false);
        if (!asKeys
                && plant.filter(system -> system.matrices().containsKey(Key.A)).isEmpty()) {
            throw file.lacks("the matrix A");
        }
        if (!holds(variables, "dt")) {
            throw new BadInput(
                    file.path() + ": the hold time dt is missing; save it and the constraints too, or name this"
                            + " file as the \"model\" of a JSON problem");
        }
        var fields = new EnumMap<Key, Field>(Key.class);
        plant.ifPresent(system -> system.matrices().forEach((key, variable) -> fields.put(key, variable.as(key))));
        for (MatVariable variable : variables) {
            if (plant.filter(system -> system.has(variable)).isPresent()) {
                continue;
            }
            if (variable.isSystemObject()) {
                throw new BadInput(
                        file.path() + ": it holds the object " + variable.label() + " beside a plant; save only one");
            }
            Key key = Key.of(variable.name(), file.path().toString());
            Field earlier = fields.put(key, variable.as(key));
            if (earlier != null) {
                throw earlier.fault("and " + variable.label() + " both give the key \"" + key + "\"");
            }
        }
        if (plant.isPresent() && plant.get().object().isEmpty() && fields.containsKey(Key.H) && holds(variables, "b")) {
            throw new BadInput(file.path() + ": b may belong to a or to H; name the plant's matrices A, B, C and D");
        }
        plant.ifPresent(system -> system.object().ifPresent(object -> {
            var signs = new OtherDynamics(file, system, system.states());
            signs.checkObject(object);
            warnings.addAll(Vectors.flag(fields.get(Key.CONTINUOUS)) ? List.of() : signs.warnings());
        }));
        return fields;
    }

    private static boolean holds(List<MatVariable> variables, String name) {
        return variables.stream().anyMatch(variable -> variable.name().equals(name));
    }
}
