package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.text.Decimals;
import io.github.intersample.interval.Rational;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Takes a controller's matrices from a MAT-file: K and N, or a discrete-time system. */
final class ControllerFile {
    private static final List<Key> SYSTEM =
            List.of(Key.CONTROLLER_A, Key.CONTROLLER_B, Key.CONTROLLER_C, Key.CONTROLLER_D);

    /** A sample time that was computed in floating point is dt only to rounding. */
    private static final double SAME_TIME = 1e-9;

    private ControllerFile() {}

    /** Adds those matrices of {@code controller.model} that the problem does not give itself. */
    static void supply(MatFile file, Map<Key, Field> fields) {
        List<MatVariable> named = file.chosen("controller");
        supply(file, file.chosen(fields.get(Key.CONTROLLER_VARIABLE), named.isEmpty() ? file.free() : named), fields);
    }

    static void supply(MatFile file, List<MatVariable> among, Map<Key, Field> fields) {
        Optional<MatVariable> gain = only(file, among, "K");
        if (fields.containsKey(Key.CONTROLLER_K)
                || (gain.isPresent() && SYSTEM.stream().noneMatch(fields::containsKey))) {
            gain.ifPresent(k -> fields.computeIfAbsent(Key.CONTROLLER_K, k::as));
            // Without a reference, an N is rather a horizon.
            if (fields.containsKey(Key.REFERENCE)) {
                only(file, among, "N").ifPresent(n -> fields.computeIfAbsent(Key.CONTROLLER_N, n::as));
            }
        } else {
            supplySystem(file, among, fields);
        }
        for (Key key : List.of(Key.CONTROLLER_MEASURES, Key.CONTROLLER_DELAY)) {
            only(file, among, key == Key.CONTROLLER_DELAY ? "delay" : "measures")
                    .ifPresent(found -> fields.computeIfAbsent(key, found::as));
        }
    }

    private static void supplySystem(MatFile file, List<MatVariable> among, Map<Key, Field> fields) {
        SavedSystem system = SavedSystem.find(file, among, SavedSystem.MATRICES, true)
                .orElseThrow(() -> among.stream()
                        .filter(MatVariable::isSystemObject)
                        .findFirst()
                        .map(MatVariable::refusal)
                        .orElseGet(() -> new BadInput(
                                file.path() + ": it holds no controller: K, or A, B, C and D, or an ss object")));
        system.matrices().forEach((key, variable) -> {
            Field own = variable.as(key);
            Field plant = fields.get(key);
            if (plant != null
                    && plant.place().equals(own.place())
                    && plant.label().equals(own.label())) {
                throw own.fault("is the plant's matrix; name the controller's struct or object under \"variable\"");
            }
            fields.putIfAbsent(SYSTEM.get(SavedSystem.MATRICES.indexOf(key)), own);
        });
        if (!system.matrices().containsKey(Key.A) || system.states() == 0) {
            return;
        }
        system.object()
                .ifPresent(object -> new OtherDynamics(file, system, system.states()).checkObject(object, false));
        system.sampleTime(file)
                .or(() -> file.find(system.scope(), "Ts"))
                .or(() -> file.find(system.scope(), "dt"))
                .filter(time -> fields.containsKey(Key.DT))
                .ifPresent(time -> requireSampleTime(time, Vectors.scalar(Objects.requireNonNull(fields.get(Key.DT)))));
    }

    /** MATLAB writes -1, and Octave also -2, for a sample time that is left open. */
    private static void requireSampleTime(MatVariable time, Rational dt) {
        Field field = time.as(Key.DT);
        Rational own = Vectors.scalar(field);
        if (own.signum() == 0) {
            throw field.fault(
                    "is 0, so the controller is a continuous-time one; save c2d of it at " + Decimals.abridged(dt));
        }
        if (own.signum() > 0 && own.sub(dt).abs().div(own).toDoubleUp() > SAME_TIME) {
            throw field.fault("is " + Decimals.about(own, 10) + ", but dt is " + Decimals.abridged(dt)
                    + "; discretise the controller at dt");
        }
    }

    private static Optional<MatVariable> only(MatFile file, List<MatVariable> among, String name) {
        List<MatVariable> found = among.stream()
                .filter(variable -> variable.name().equals(name) && !variable.isSystemObject())
                .toList();
        if (found.size() > 1) {
            throw new BadInput(file.path() + ": it holds both " + found.get(0).label() + " and "
                    + found.get(1).label() + "; name the controller's struct under \"variable\"");
        }
        return found.stream().findFirst();
    }
}
