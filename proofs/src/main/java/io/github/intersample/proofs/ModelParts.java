package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a {@link Model} was given, unchecked. A model owns its copy and never changes it. */
final class ModelParts {
    SortedMap<String, Range> parameters = new TreeMap<>();
    ExpressionMatrix a;
    ExpressionMatrix b;

    /** Without the outputs, which have a field of their own since they may depend on parameters. */
    Constraints constraints = Constraints.none();

    Optional<Model.Outputs> outputs = Optional.empty();
    Rational dt;
    Optional<Box> x0 = Optional.empty();
    Optional<Box> u0 = Optional.empty();
    Optional<Model.Disturbance> disturbance = Optional.empty();
    Optional<Controller> controller = Optional.empty();
    Rational delay = Rational.ZERO;
    Optional<Box> reference = Optional.empty();
    boolean constantReference;
    Optional<Box> noise = Optional.empty();

    /** Null until it is given. */
    @Nullable
    OptionalLong holds;

    ModelParts(ExpressionMatrix a, ExpressionMatrix b, Rational dt) {
        this.a = a;
        this.b = b;
        this.dt = dt;
    }

    ModelParts copy() {
        var copy = new ModelParts(a, b, dt);
        copy.parameters = parameters;
        copy.constraints = constraints;
        copy.outputs = outputs;
        copy.x0 = x0;
        copy.u0 = u0;
        copy.disturbance = disturbance;
        copy.controller = controller;
        copy.delay = delay;
        copy.reference = reference;
        copy.constantReference = constantReference;
        copy.noise = noise;
        copy.holds = holds;
        return copy;
    }

    OptionalLong holds() {
        if (holds != null) {
            return holds;
        }
        return controller.isPresent() ? OptionalLong.empty() : OptionalLong.of(1);
    }

    /** Lists everything, for comparing. */
    List<Object> values() {
        return List.of(
                parameters,
                a,
                b,
                constraints,
                outputs,
                dt,
                x0,
                u0,
                disturbance,
                controller,
                delay,
                reference,
                constantReference,
                noise,
                holds());
    }
}
