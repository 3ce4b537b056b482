package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.problem.Dimensions.Count;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Controller;
import io.github.intersample.proofs.Model;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Adds the disturbance, the controller, its signals and the holds to a model, which checks the sizes of matrices. */
final class LoopAssembly {
    private static final List<Key> SYSTEM = List.of(
            Key.CONTROLLER_A,
            Key.CONTROLLER_B,
            Key.CONTROLLER_C,
            Key.CONTROLLER_D,
            Key.CONTROLLER_MEASURES,
            Key.CONTROLLER_X0);

    private final Map<Key, Field> fields;
    private final Dimensions size;

    LoopAssembly(Map<Key, Field> fields, Dimensions size) {
        this.fields = fields;
        this.size = size;
    }

    Model addTo(Model plant) {
        Model model = plant;
        if (fields.containsKey(Key.DISTURBANCE)) {
            Field b = required(Key.DISTURBANCE, Key.DISTURBANCE_B);
            model = model.withDisturbance(
                    Matrices.uncertain(b, size.states().value(), Dimensions.otherSide(b, size.states(), true)),
                    box(Key.DISTURBANCE, Key.DISTURBANCE_MIN, Key.DISTURBANCE_MAX));
        }
        if (fields.containsKey(Key.CONTROLLER)) {
            model = model.withController(fields.containsKey(Key.CONTROLLER_K) ? stateFeedback() : outputFeedback());
        }
        Field delay = fields.get(Key.CONTROLLER_DELAY);
        model = delay == null ? model : model.withDelay(Vectors.scalar(delay));
        if (fields.containsKey(Key.REFERENCE)) {
            Box bounds = box(Key.REFERENCE, Key.REFERENCE_MIN, Key.REFERENCE_MAX);
            model = Vectors.flag(fields.get(Key.REFERENCE_CONSTANT))
                    ? model.withConstantReference(bounds)
                    : model.withReference(bounds);
        }
        if (fields.containsKey(Key.NOISE)) {
            model = model.withNoise(box(Key.NOISE, Key.NOISE_MIN, Key.NOISE_MAX));
        }
        Field holds = fields.get(Key.HOLDS);
        return holds == null ? model : withHolds(model, holds);
    }

    private static Model withHolds(Model model, Field field) {
        RawEntry cell = Vectors.cells(field, new Count(1, "must be one whole number or \"forever\""))
                .get(0);
        if (cell instanceof RawEntry.Text text) {
            if (text.text().strip().equalsIgnoreCase("forever")) {
                return model.forever();
            }
            cell = Matrices.isNumber(text) ? RawEntry.parse(text.text()) : cell;
        }
        if (cell == RawEntry.Special.PLUS_INFINITY) {
            return model.forever();
        }
        if (!(cell instanceof RawEntry.Exact exact) || exact.count() < 1) {
            throw field.fault("must be a whole number from 1, or \"forever\"");
        }
        if (exact.value().numerator().bitLength() >= Long.SIZE - 1) {
            throw field.fault("is past the limit of 4e18; write \"forever\"");
        }
        return model.withHolds(exact.value().numerator().longValueExact());
    }

    private Controller stateFeedback() {
        for (Key key : SYSTEM) {
            Field other = fields.get(key);
            if (other != null) {
                throw other.fault(
                        "stands beside controller.K; a controller is either K and N, or A, B, C, D, measures and x0");
            }
        }
        int inputs = size.inputs().value();
        var gain = Controller.stateFeedback(matrix(Key.CONTROLLER_K, inputs));
        return fields.containsKey(Key.CONTROLLER_N) ? gain.withReferenceGain(matrix(Key.CONTROLLER_N, inputs)) : gain;
    }

    private Controller outputFeedback() {
        Field n = fields.get(Key.CONTROLLER_N);
        if (n != null) {
            throw n.fault("needs controller.K");
        }
        int inputs = size.inputs().value();
        Optional<RationalMatrix> measures = Optional.ofNullable(fields.get(Key.CONTROLLER_MEASURES))
                .map(field -> Matrices.exact(
                        field,
                        Dimensions.otherSide(field, size.states(), false),
                        size.states().value()));
        int errors = measures.map(RationalMatrix::rows).orElse(size.outputs().value());
        boolean dynamic =
                Stream.of(Key.CONTROLLER_A, Key.CONTROLLER_B, Key.CONTROLLER_C).anyMatch(this::isGiven);
        if (!dynamic && !isGiven(Key.CONTROLLER_D)) {
            throw required(Key.CONTROLLER, Key.CONTROLLER)
                    .fault("needs K, or D alone, or A, B and C, or a \"model\" that holds them");
        }
        RationalMatrix d = !isGiven(Key.CONTROLLER_D) || Matrices.isLoneZero(required(Key.CONTROLLER, Key.CONTROLLER_D))
                ? RationalMatrix.zero(inputs, errors)
                : matrix(Key.CONTROLLER_D, inputs);
        RationalMatrix a = dynamic ? matrix(Key.CONTROLLER_A, 1) : RationalMatrix.zero(0, 0);
        Controller.OutputFeedback system = dynamic
                ? Controller.outputFeedback(a, matrix(Key.CONTROLLER_B, a.rows()), matrix(Key.CONTROLLER_C, inputs), d)
                : Controller.outputFeedback(a, RationalMatrix.zero(0, errors), RationalMatrix.zero(inputs, 0), d);
        Field start = fields.get(Key.CONTROLLER_X0);
        if (start != null) {
            system = system.withX0(Vectors.finite(
                    start, new Count(a.rows(), "the controller has " + Dimensions.counted(a.rows(), "state"))));
        }
        return measures.map(system::withMeasures).orElse(system);
    }

    private boolean isGiven(Key key) {
        Field field = fields.get(key);
        return field != null && !field.shape().isEmpty();
    }

    private RationalMatrix matrix(Key key, int expectedRows) {
        return Matrices.asGiven(required(Key.CONTROLLER, key), expectedRows);
    }

    private Box box(Key group, Key min, Key max) {
        Field lower = required(group, min);
        int length = (int) (lower.shape().rows() * lower.shape().cols());
        return Vectors.box(lower, required(group, max), new Count(length, min + " is " + lower.shape()))
                .orElseThrow();
    }

    private Field required(Key group, Key key) {
        Field field = fields.get(key);
        if (field == null) {
            throw new BadInput(Objects.requireNonNull(fields.get(group)).place() + ": " + key + " is missing");
        }
        return field;
    }
}
