package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Takes A, B, C and D from a model file, unless the file shows that they do not mean {@code x' = A x + B u}. */
final class ModelFile {
    private ModelFile() {}

    /** Adds those matrices of the model that the problem does not give itself, and returns the doubts about them. */
    static List<Warning> supply(MatFile model, Map<Key, Field> fields) {
        List<Key> wanted = SavedSystem.MATRICES.stream()
                .filter(key -> !fields.containsKey(key))
                .toList();
        // The file may hold the controller too.
        var others = new ArrayList<>(model.free());
        others.removeAll(model.chosen("controller"));
        List<MatVariable> among = model.chosen(fields.get(Key.VARIABLE), others.isEmpty() ? model.free() : others);
        Optional<SavedSystem> found = SavedSystem.find(model, among, wanted, false);
        if (wanted.contains(Key.A)
                && found.filter(system -> system.matrices().containsKey(Key.A)).isEmpty()) {
            throw model.lacks("the matrix A");
        }
        if (found.isEmpty()) {
            if (model.variables().stream().noneMatch(variable -> variable.name().matches("[ABCDa]"))) {
                throw model.lacks("each of A, B, C and D");
            }
            return List.of();
        }
        SavedSystem system = found.get();
        system.matrices().forEach((key, variable) -> fields.computeIfAbsent(key, variable::as));
        long states = Objects.requireNonNull(fields.get(Key.A)).shape().rows();
        // Beside an H, b is that key.
        if (!fields.containsKey(Key.B) && model.find(system.scope(), "H").isEmpty()) {
            refuseLowerCase(model, system.scope(), Key.B, shape -> shape.rows() == states || states == 1);
        }
        if (!fields.containsKey(Key.D) && fields.containsKey(Key.C)) {
            refuseLowerCase(model, system.scope(), Key.D, shape -> true);
        }
        if (Stream.of(Key.A, Key.B).noneMatch(key -> wanted.contains(key) && fields.containsKey(key))) {
            return List.of();
        }
        var signs = new OtherDynamics(model, system, states);
        system.object().ifPresent(signs::checkObject);
        if (Vectors.flag(fields.get(Key.CONTINUOUS))) {
            return List.of();
        }
        signs.checkRest(Optional.ofNullable(fields.get(Key.DT)).stream()
                .mapToDouble(dt -> Vectors.scalar(dt).toDoubleDown())
                .findFirst());
        return signs.warnings();
    }

    /** B and D have defaults, so passing over a {@code b} or {@code d} could change the plant unnoticed. */
    private static void refuseLowerCase(MatFile model, String scope, Key key, Predicate<Shape> fits) {
        model.find(scope, key.toString().toLowerCase(Locale.ROOT))
                .filter(variable -> variable.shape().filter(fits).isPresent())
                .ifPresent(variable -> {
                    throw new BadInput(model.path() + ": it holds " + variable.label() + " but no " + key
                            + "; rename it if it is that matrix, or else write \"" + key + "\": [] in the problem");
                });
    }
}
