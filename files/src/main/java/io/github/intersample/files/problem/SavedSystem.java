package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The matrices of one linear system in a MAT-file.
 *
 * @param matrices those of A, B, C and D that it has
 * @param scope the structs around them, each followed by a dot
 * @param object the ss object, if they are its properties
 */
record SavedSystem(Map<Key, MatVariable> matrices, String scope, Optional<MatVariable> object) {
    static final List<Key> MATRICES = List.of(Key.A, Key.B, Key.C, Key.D);

    /**
     * Finds the system: A, B, C and D; or else an ss object; or else a, b, c and d.
     *
     * @param free the variables to look among
     * @param wanted the matrices that are looked for
     * @param discrete whether to prefer a discrete-time object among several
     */
    static Optional<SavedSystem> find(MatFile file, List<MatVariable> free, List<Key> wanted, boolean discrete) {
        List<MatVariable> objects = free.stream()
                .filter(found -> found.content().equals(new MatVariable.Instance("ss")))
                .toList();
        // Without an A, a C beside an object is rather a capacitance, and an a an acceleration.
        if (!objects.isEmpty()
                && !has(free, "A")
                && (wanted.contains(Key.A) || spelt(file, free, wanted, false).isEmpty())) {
            return Optional.of(ofObjects(file, objects, discrete));
        }
        Optional<SavedSystem> capitals = spelt(file, free, wanted, false);
        boolean lower = !has(free, "A") && has(free, "a") && (wanted.contains(Key.A) || capitals.isEmpty());
        return lower ? lowerCase(file, free, wanted) : capitals;
    }

    private static boolean has(List<MatVariable> variables, String name) {
        return variables.stream().anyMatch(variable -> variable.name().equals(name));
    }

    private static Optional<SavedSystem> lowerCase(MatFile file, List<MatVariable> free, List<Key> wanted) {
        Optional<SavedSystem> system = spelt(file, free, wanted, true);
        for (Key key : wanted) {
            Optional<MatVariable> capital = system.flatMap(found -> file.find(found.scope, key.toString()));
            if (capital.isPresent()) {
                throw new BadInput(file.path() + ": it holds a beside "
                        + capital.get().label() + "; name the plant's matrices either A, B, C and D or a, b, c and d");
            }
        }
        return system;
    }

    private static Optional<SavedSystem> spelt(MatFile file, List<MatVariable> among, List<Key> wanted, boolean lower) {
        var matrices = new EnumMap<Key, MatVariable>(Key.class);
        MatVariable first = null;
        for (MatVariable variable : among) {
            for (Key key : wanted) {
                if (variable.name().equals(lower ? key.toString().toLowerCase(Locale.ROOT) : key.toString())) {
                    first = first == null ? variable : first;
                    if (!variable.scope().equals(first.scope()) || matrices.put(key, variable) != null) {
                        throw ambiguous(file, first, variable);
                    }
                }
            }
        }
        return first == null
                ? Optional.empty()
                : Optional.of(new SavedSystem(matrices, first.scope(), Optional.empty()));
    }

    private static BadInput ambiguous(MatFile file, MatVariable one, MatVariable other) {
        return new BadInput(
                file.path() + ": " + one.label() + " and " + other.label()
                        + " may belong to different plants; save only the one you mean, or name its struct or object under \"variable\"");
    }

    /** A model and what c2d made of it are often saved together; any other two are ambiguous. */
    private static SavedSystem ofObjects(MatFile file, List<MatVariable> objects, boolean discrete) {
        List<SavedSystem> all =
                objects.stream().map(object -> ofObject(file, object)).toList();
        SavedSystem best = all.stream()
                .filter(system -> system.isDiscrete(file) == discrete)
                .findFirst()
                .orElse(all.get(0));
        for (SavedSystem other : all) {
            if (!other.equals(best)
                    && (other.isDiscrete(file) == best.isDiscrete(file) || other.states() != best.states())) {
                throw ambiguous(file, best.object.orElseThrow(), other.object.orElseThrow());
            }
        }
        return best;
    }

    private static SavedSystem ofObject(MatFile file, MatVariable object) {
        List<MatVariable> properties = file.variables().stream()
                .filter(variable -> variable.isWithin(object))
                .toList();
        SavedSystem system = spelt(
                        file,
                        properties.stream().filter(SavedSystem::isNoUserData).toList(),
                        MATRICES,
                        true)
                .map(found -> new SavedSystem(found.matrices, found.scope, Optional.of(object)))
                .orElseThrow(object::refusal);
        if (system.matrices.size() < MATRICES.size() || system.sampleTime(file).isEmpty()) {
            throw object.refusal();
        }
        return system;
    }

    static boolean isNoUserData(MatVariable property) {
        return !property.label().toLowerCase(Locale.ROOT).contains(".userdata");
    }

    /** Returns an object's own sample time, which MATLAB and Octave name differently. */
    Optional<MatVariable> sampleTime(MatFile file) {
        return file.variables().stream()
                .filter(variable -> object.isPresent() && variable.isWithin(object.get()) && isNoUserData(variable))
                .filter(variable ->
                        variable.name().equals("Ts") || variable.name().equals("tsam"))
                .findFirst();
    }

    private boolean isDiscrete(MatFile file) {
        return sampleTime(file).filter(time -> !time.isZero()).isPresent();
    }

    /** Tells whether the variable is the object or one of the matrices. */
    boolean has(MatVariable variable) {
        return matrices.containsValue(variable) || object.equals(Optional.of(variable));
    }

    long states() {
        return Objects.requireNonNull(matrices.get(Key.A))
                .shape()
                .map(Shape::rows)
                .orElse(0L);
    }
}
