package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.model.Bounds;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.Feedback;
import io.github.intersample.proofs.model.LinearConstraint;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import io.github.intersample.proofs.model.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** Checks the parts of a {@link Model}, and turns them into the engine's {@link Definition}. Immutable. */
final class ModelCompiler {
    final Symbols symbols;
    final ParametricMatrix c;
    final ParametricMatrix d;

    /** The constraints, with outputs at the centre of the parameters. */
    final Constraints nominal;

    final List<Constraint> constraints;
    final Definition definition;

    private final ModelParts parts;
    private final int states;
    private final int inputs;

    ModelCompiler(ModelParts parts) {
        this.parts = parts;
        var named = new TreeMap<String, Bounds>();
        parts.parameters.forEach((name, range) -> named.put(name, bounds("the parameter " + name, range)));
        symbols = new Symbols(named);
        ParametricMatrix a = read("A", parts.a);
        ParametricMatrix b = read("B", parts.b);
        states = a.rows();
        inputs = b.cols();
        c = parts.outputs.map(y -> read("C", y.c())).orElse(zero(0, states));
        d = parts.outputs.map(y -> read("D", y.d())).orElse(zero(0, inputs));
        ParametricMatrix e =
                parts.disturbance.map(w -> read("disturbance.B", w.b())).orElse(zero(states, 0));
        List<Rational> centre = symbols.ranges().centre();
        nominal = parts.outputs
                .map(y -> parts.constraints.withOutputs(c.at(centre), d.at(centre), y.bounds()))
                .orElse(parts.constraints);
        // Only the sizes of this plant matter.
        var problem = new Problem(Plant.of(a.numbers(), b.numbers()), nominal, parts.dt, parts.x0, parts.u0);
        constraints = nominal.on(problem.plant());
        requireSize("disturbance.B", e.rows(), e.cols(), states, e.cols(), "a row for each state");
        definition = new Definition(
                symbols.ranges(),
                a,
                b,
                e,
                signal("disturbance", parts.disturbance.map(Model.Disturbance::bounds), e.cols(), "column of its B"),
                parts.dt,
                constraints.stream().map(this::linear).toList(),
                feedback(),
                parts.holds());
    }

    private ParametricMatrix read(String key, ExpressionMatrix matrix) {
        if (matrix.expressions().isEmpty()) {
            return ParametricMatrix.of(matrix.numbers());
        }
        var read = new ParametricMatrix.Builder(matrix.rows(), matrix.cols()).set(0, 0, matrix.numbers());
        for (ExpressionMatrix.Text entry : matrix.expressions()) {
            try {
                read.set(entry.row(), entry.col(), symbols.read(entry.text()));
            } catch (IllegalArgumentException cause) {
                throw new IllegalArgumentException(
                        key + "(" + (entry.row() + 1) + ", " + (entry.col() + 1) + "): " + cause.getMessage(), cause);
            }
        }
        return read.build();
    }

    private LinearConstraint linear(Constraint constraint) {
        int i = constraint.index();
        ParametricMatrix row = constraint.signal() == Constraint.Signal.OUTPUT
                ? new ParametricMatrix.Builder(1, states + inputs)
                        .set(0, 0, c.block(i, 0, 1, states))
                        .set(0, states, d.block(i, 0, 1, d.cols()))
                        .build()
                : ParametricMatrix.of(constraint.row());
        return new LinearConstraint(row, constraint.side() == Constraint.Side.MAX ? 1 : -1, constraint.bound());
    }

    private Optional<Feedback> feedback() {
        if (parts.delay.signum() < 0 || parts.delay.compareTo(parts.dt) > 0) {
            throw new IllegalArgumentException(
                    "controller.delay must be from 0 to dt, which is " + parts.dt + ", but is " + parts.delay);
        }
        if (parts.controller.isEmpty()) {
            refuse(parts.noise.isPresent(), "noise is added to what a controller measures, but there is no controller");
            refuse(parts.reference.isPresent(), "reference is what a controller follows, but there is no controller");
            refuse(parts.delay.signum() > 0, "a delay needs a controller");
            return Optional.empty();
        }
        refuse(inputs == 0, "a controller needs a plant with an input, but there is no B");
        return Optional.of(
                parts.controller.get() instanceof Controller.StateFeedback gain
                        ? feedback(gain)
                        : feedback((Controller.OutputFeedback) parts.controller.get()));
    }

    private Feedback feedback(Controller.StateFeedback gain) {
        int references = gain.n().cols();
        requireSize("controller.K", gain.k(), inputs, states, "a row for each input and a column for each state");
        requireSize("controller.N", gain.n(), inputs, references, "a row for each input");
        refuse(references == 0 && parts.reference.isPresent(), "reference acts through controller.N, which is missing");
        ParametricMatrix k = ParametricMatrix.of(gain.k()).neg();
        return new Feedback(
                new ParametricMatrix.Builder(inputs, 2 * states + references)
                        .set(0, 0, k)
                        .set(0, states, gain.n())
                        .set(0, states + references, k)
                        .build(),
                List.of(),
                parts.delay,
                signal("reference", parts.reference, references, "column of controller.N"),
                parts.constantReference,
                signal("noise", parts.noise, states, "state"));
    }

    private Feedback feedback(Controller.OutputFeedback system) {
        if (system.measures().isEmpty()) {
            refuse(parts.outputs.isEmpty(), "controller.measures is needed, since the plant has no C");
            refuse(!d.support().isEmpty(), "controller.measures is needed, since the plant has a D");
        }
        ParametricMatrix measures = system.measures().map(ParametricMatrix::of).orElse(c);
        int errors = measures.rows();
        int memory = system.a().rows();
        requireSize("controller.measures", errors, measures.cols(), errors, states, "a column for each state");
        requireSize("controller.A", system.a(), memory, memory, "it is square");
        requireSize(
                "controller.B",
                system.b(),
                memory,
                errors,
                "a row for each of its states and a column for each measurement");
        requireSize(
                "controller.C", system.c(), inputs, memory, "a row for each input and a column for each of its states");
        requireSize(
                "controller.D", system.d(), inputs, errors, "a row for each input and a column for each measurement");
        requireLength("controller.x0", system.x0().size(), memory, "row of controller.A");
        ParametricMatrix onError = new ParametricMatrix.Builder(inputs + memory, errors)
                .set(0, 0, system.d())
                .set(inputs, 0, system.b())
                .build();
        return new Feedback(
                new ParametricMatrix.Builder(inputs + memory, states + memory + 2 * errors)
                        .set(0, 0, onError.mul(measures).neg())
                        .set(0, states, system.c())
                        .set(inputs, states, system.a())
                        .set(0, states + memory, onError)
                        .set(0, states + memory + errors, onError.neg())
                        .build(),
                system.x0(),
                parts.delay,
                signal("reference", parts.reference, errors, "measurement"),
                parts.constantReference,
                signal("noise", parts.noise, errors, "measurement"));
    }

    private static Region signal(String key, Optional<Box> box, int size, String each) {
        box.ifPresent(given -> requireLength(key, given.size(), size, each));
        return box.map(given -> region(key, given)).orElse(Region.zero(size));
    }

    /**
     * Returns a box that must have all its ends.
     *
     * @throws IllegalArgumentException if it lacks one
     */
    static Region region(String key, Box box) {
        var sides = new ArrayList<Bounds>();
        for (Range range : box.ranges()) {
            sides.add(bounds(range.isBounded() ? key : key + "[" + (sides.size() + 1) + "]", range));
        }
        return new Region(sides);
    }

    private static Bounds bounds(String what, Range range) {
        if (!range.isBounded()) {
            throw new IllegalArgumentException(what + " needs both a minimum and a maximum");
        }
        return new Bounds(range.min().orElseThrow(), range.max().orElseThrow());
    }

    private static ParametricMatrix zero(int rows, int cols) {
        return ParametricMatrix.of(RationalMatrix.zero(rows, cols));
    }

    private static void requireSize(String key, RationalMatrix matrix, int rows, int cols, String why) {
        requireSize(key, matrix.rows(), matrix.cols(), rows, cols, why);
    }

    private static void requireSize(String key, int hasRows, int hasCols, int rows, int cols, String why) {
        refuse(
                hasRows != rows || hasCols != cols,
                key + " is " + hasRows + " by " + hasCols + ", but must be " + rows + " by " + cols + ": " + why);
    }

    private static void requireLength(String key, int has, int needs, String each) {
        refuse(has != needs, key + " has " + has + " entries, but needs " + needs + ": one for each " + each);
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new IllegalArgumentException(message);
        }
    }
}
