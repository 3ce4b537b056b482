package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.Warning;
import io.github.intersample.files.problem.Dimensions.Count;
import io.github.intersample.files.text.Messages;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.ExpressionMatrix;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Range;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives the fields of a file their meaning. Vectors are read before matrices, so that most faults show at once. */
final class ProblemAssembly {
    private final Path file;
    private final Map<Key, Field> fields;
    private final Fields gathered;
    private final Dimensions size;
    private final Set<Integer> openRows = new HashSet<>();

    ProblemAssembly(Fields gathered) {
        this.gathered = gathered;
        file = gathered.file();
        fields = gathered.keys();
        size = Dimensions.of(file, fields);
    }

    /** Counts the constraints. Like the count of states and inputs, this needs no entry of a matrix. */
    void checkLimits() {
        int count = bounds(box(Key.X_MIN, Key.X_MAX, size.states()))
                + bounds(box(Key.U_MIN, Key.U_MAX, size.inputs()))
                + bounds(box(Key.Y_MIN, Key.Y_MAX, size.outputs()))
                + size.rowsOfH().value();
        if (count > Limits.CONSTRAINTS) {
            throw new BadInput(file + ": its " + count + " bounds are " + Limits.PAST_CONSTRAINTS);
        }
    }

    Contents assemble() {
        checkLimits();
        List<String> states = Texts.names(fields.get(Key.STATES), size.states(), "x");
        List<String> inputs = Texts.names(fields.get(Key.INPUTS), size.inputs(), "u");
        var taken = new HashSet<>(states);
        for (String input : inputs) {
            if (taken.contains(input)) {
                throw new BadInput(file + ": " + Messages.quote(input) + " names both a state and an input");
            }
        }
        Model model = model();
        warnOfUnused(model);
        return new Contents(
                model,
                fields.keySet().stream().map(Key::toString).collect(Collectors.toSet()),
                openRows,
                Texts.text(fields.get(Key.NAME)),
                Texts.text(fields.get(Key.DESCRIPTION)),
                states,
                inputs,
                Texts.names(fields.get(Key.OUTPUTS), size.outputs(), "y"),
                gathered.sources(),
                gathered.warnings());
    }

    private void warnOfUnused(Model model) {
        for (String name : model.unusedParameters()) {
            gathered.warnings().add(new Warning("unused_parameter", file + ": no entry uses the parameter " + name));
        }
        if (model.controller().isPresent()
                && model.delay().signum() == 0
                && model.u0()
                        .filter(u0 -> !u0.equals(Box.point(new double[u0.size()])))
                        .isPresent()) {
            gathered.warnings()
                    .add(new Warning(
                            "unused_input",
                            file + ": u0 has no effect, as the controller has no delay and sets the first input"));
        }
    }

    private Model model() {
        Rational dt = holdTime();
        Optional<Box> x0 = sample(Key.X0, Key.X0_MIN, Key.X0_MAX, size.states());
        Optional<Box> u0 = sample(Key.U0, Key.U0_MIN, Key.U0_MAX, size.inputs());
        if (size.inputs().value() == 0) {
            u0 = x0.isPresent() ? Optional.of(Box.all(0)) : Optional.empty();
        }
        Constraints constraints = constraints();
        int n = size.states().value();
        int m = size.inputs().value();
        int p = size.outputs().value();
        Box y = box(Key.Y_MIN, Key.Y_MAX, size.outputs()).orElse(Box.all(p));
        ExpressionMatrix d = feedthrough();
        var parameters = new LinkedHashMap<String, Range>();
        gathered.parameters().forEach((name, field) -> parameters.put(name, range(field)));
        try {
            Model model = Model.of(
                    parameters,
                    Matrices.uncertain(fields.get(Key.A), n, n),
                    Matrices.uncertain(fields.get(Key.B), n, m),
                    constraints,
                    dt);
            model = p > 0 ? model.withOutputs(Matrices.uncertain(fields.get(Key.C), p, n), d, y) : model;
            model = x0.map(model::withX0).orElse(model);
            model = u0.map(model::withU0).orElse(model);
            return new LoopAssembly(fields, size).addTo(model);
        } catch (IllegalArgumentException e) {
            throw new BadInput(file + ": " + e.getMessage(), e);
        }
    }

    /** Reads a parameter: a number, an interval as text, or a list of its two ends. */
    private static Range range(Field field) {
        boolean pair = field.shape().rows() * field.shape().cols() == 2;
        List<RawEntry> cells = Vectors.cells(
                field, new Count(pair ? 2 : 1, "a parameter is a number or an interval such as \"[0.8, 1.2]\""));
        if (!pair && cells.get(0) instanceof RawEntry.Text text && text.isInterval()) {
            return Matrices.interval(field, 0, 0, text);
        }
        Rational min = field.finite(0, 0, cells.get(0));
        Rational max = pair ? field.finite(1, 0, cells.get(1)) : min;
        if (min.compareTo(max) > 0) {
            throw field.fault("has its lower end above its upper one");
        }
        return Range.of(min, max);
    }

    private Rational holdTime() {
        Field field = fields.get(Key.DT);
        if (field == null) {
            throw new BadInput(file + ": the hold time dt is missing");
        }
        Rational dt = Vectors.scalar(field);
        if (dt.signum() <= 0) {
            throw field.fault("must be above 0, but is " + dt);
        }
        return dt;
    }

    private Optional<Box> sample(Key point, Key min, Key max, Count length) {
        Field field = fields.get(point);
        if (field == null) {
            return box(min, max, length);
        }
        if (fields.containsKey(min) || fields.containsKey(max)) {
            throw field.fault("stands beside " + (fields.containsKey(min) ? min : max)
                    + "; give one sample or a box of samples, not both");
        }
        return Optional.of(Box.point(Vectors.finite(field, length)));
    }

    private Optional<Box> box(Key min, Key max, Count length) {
        return Vectors.box(fields.get(min), fields.get(max), length);
    }

    /** Returns all constraints but those on outputs. */
    private Constraints constraints() {
        Optional<Box> x = box(Key.X_MIN, Key.X_MAX, size.states());
        Optional<Box> u = box(Key.U_MIN, Key.U_MAX, size.inputs());
        int n = size.states().value();
        int rowsOfH = size.rowsOfH().value();
        Field given = fields.get(Key.H_BOUND);
        List<Optional<Rational>> b = given == null
                ? Collections.nCopies(rowsOfH, Optional.of(Rational.ONE))
                : Vectors.upperBounds(given, size.rowsOfH());

        Constraints all = Constraints.none();
        all = x.isPresent() ? all.withStates(x.get()) : all;
        all = u.isPresent() ? all.withInputs(u.get()) : all;

        return rowsOfH > 0 ? withPolytope(all, Matrices.exact(fields.get(Key.H), rowsOfH, n), b) : all;
    }

    private static int bounds(Optional<Box> box) {
        int count = 0;
        for (Range range : box.orElse(Box.all(0)).ranges()) {
            count += (range.min().isPresent() ? 1 : 0) + (range.max().isPresent() ? 1 : 0);
        }
        return count;
    }

    private ExpressionMatrix feedthrough() {
        int p = size.outputs().value();
        int m = size.inputs().value();
        Field d = fields.get(Key.D);
        if (d == null || d.shape().isEmpty()) {
            return Matrices.uncertain(null, p, m);
        }
        Shape shape = d.shape();
        if (p == 0) {
            throw d.fault("is given, but " + size.outputs().reason());
        }
        if ((shape.rows() == p && shape.cols() == m) || (shape.flat() && p == 1 && shape.rows() == m)) {
            return Matrices.uncertain(d, p, m);
        }
        if (Matrices.isLoneZero(d)) {
            return Matrices.uncertain(null, p, m);
        }
        throw d.fault("is " + shape + ", but " + size.outputs().reason() + " and "
                + size.inputs().reason());
    }

    /** A row whose bound is infinite becomes 0 <= 1, so that the others keep their numbers. */
    private Constraints withPolytope(Constraints all, RationalMatrix h, List<Optional<Rational>> b) {
        IntStream.range(0, b.size()).filter(i -> b.get(i).isEmpty()).forEach(openRows::add);
        if (openRows.size() == b.size()) {
            return all;
        }
        var entries = h.nonZeros().stream()
                .filter(entry -> !openRows.contains(entry.row()))
                .toList();
        return all.withPolytope(
                RationalMatrix.sparse(h.rows(), h.cols(), entries),
                b.stream().map(bound -> bound.orElse(Rational.ONE)).toList());
    }
}
