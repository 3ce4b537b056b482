package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix.Entry;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/**
 * Takes A, B, C and D from a model file. Its other variables are passed over, except those that say that the matrices
 * do not mean {@code x' = A x + B u}.
 */
final class ModelFile {
    private static final List<Key> MATRICES = List.of(Key.A, Key.B, Key.C, Key.D);
    private static final List<String> DELAYS =
            List.of("InputDelay", "OutputDelay", "InternalDelay", "IODelay", "ioDelay");

    private ModelFile() {}

    /** Returns those matrices of the model that the problem does not give itself. */
    static Map<Key, Field> supply(MatFile model, Map<Key, Field> given) {
        List<Key> wanted =
                MATRICES.stream().filter(key -> !given.containsKey(key)).toList();
        List<MatVariable> found = model.variables().stream()
                .filter(variable ->
                        Key.find(variable.name()).filter(wanted::contains).isPresent())
                .toList();
        var fields = new EnumMap<Key, Field>(Key.class);
        for (MatVariable variable : found) {
            Key key = Key.find(variable.name()).orElseThrow();
            if (!variable.scope().equals(found.get(0).scope()) || fields.put(key, variable.as(key)) != null) {
                throw new BadInput(model.path() + ": " + found.get(0).label() + " and " + variable.label()
                        + " may belong to different plants; save only the matrices of the one you mean");
            }
        }
        if (wanted.contains(Key.A) && !fields.containsKey(Key.A)) {
            throw model.lacks("the matrix A");
        }
        if (found.isEmpty()) {
            if (model.variables().stream().noneMatch(variable -> variable.name().matches("[ABCD]"))) {
                throw model.lacks("each of A, B, C and D");
            }
            return fields;
        }
        String scope = found.get(0).scope();
        long states = Objects.requireNonNull(fields.getOrDefault(Key.A, given.get(Key.A)))
                .shape()
                .rows();
        // Beside an H, b is that key.
        if (wanted.contains(Key.B)
                && !fields.containsKey(Key.B)
                && model.find(scope, "H").isEmpty()) {
            refuseLowerCase(model, scope, Key.B, shape -> shape.rows() == states || states == 1);
        }
        if (wanted.contains(Key.D)
                && !fields.containsKey(Key.D)
                && (fields.containsKey(Key.C) || given.containsKey(Key.C))) {
            refuseLowerCase(model, scope, Key.D, shape -> true);
        }
        if (fields.containsKey(Key.A) || fields.containsKey(Key.B)) {
            refuseOtherDynamics(model, scope, states);
        }
        return fields;
    }

    /** B and D have defaults, so passing over a {@code b} or {@code d} could change the plant unnoticed. */
    private static void refuseLowerCase(MatFile model, String scope, Key key, Predicate<Shape> fits) {
        model.find(scope, key.toString().toLowerCase(Locale.ROOT))
                .filter(variable ->
                        variable.content() instanceof MatVariable.Entries entries && fits.test(entries.shape()))
                .ifPresent(variable -> {
                    throw new BadInput(model.path() + ": it holds " + variable.label() + " but no " + key
                            + "; rename it if it is that matrix, or else write \"" + key + "\": [] in the problem");
                });
    }

    private static void refuseOtherDynamics(MatFile model, String scope, long states) {
        for (MatVariable variable : model.variables()) {
            if (!variable.scope().equals(scope) || !(variable.content() instanceof MatVariable.Entries entries)) {
                continue;
            }
            String start = model.path() + ": " + variable.label();
            if (variable.name().equalsIgnoreCase("Ts") && !isZero(entries)) {
                throw new BadInput(start + " is not 0, so A and B may be discrete-time matrices; save the"
                        + " continuous-time ones (see d2c) without it: save('plant.mat', 'A', 'B', '-v7')");
            }
            if (DELAYS.contains(variable.name()) && !isZero(entries)) {
                throw new BadInput(start + " is not 0, but a proof does not cover delays");
            }
            if (variable.name().equalsIgnoreCase("E") && isDescriptor(variable, entries.shape(), states)) {
                throw new BadInput(start + " makes this a descriptor model, E x' = A x + B u; save it as an ordinary"
                        + " one with: A = E\\A; B = E\\B; save('plant.mat', 'A', 'B', '-v7')");
            }
        }
    }

    private static boolean isZero(MatVariable.Entries entries) {
        if (!entries.shape().isVector() || entries.shape().rows() > Limits.CONSTRAINTS) {
            return entries.shape().isEmpty();
        }
        var zero = new AtomicBoolean(true);
        entries.cells().forEach((row, col, cell) -> zero.compareAndSet(true, cell.equals(Cell.ZERO)));
        return zero.get();
    }

    private static boolean isDescriptor(MatVariable variable, Shape shape, long states) {
        if (shape.rows() != states || shape.cols() != states) {
            return false;
        }
        List<Entry> entries =
                Matrices.exact(variable.as(Key.A), (int) states, (int) states).nonZeros();
        return entries.size() != states
                || !entries.stream()
                        .allMatch(entry ->
                                entry.row() == entry.col() && entry.value().equals(Rational.ONE));
    }
}
