package io.github.intersample.proofs;

import io.github.intersample.expm.Discretization;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.model.Defined;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.Element;
import io.github.intersample.proofs.model.Expression;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a problem file can say: a {@link Problem}, and with it named parameters, a disturbance, many holds and
 * a controller. Immutable: start from {@code of} and add with the {@code with} methods, the controller before its delay
 * and its signals.
 *
 * <p>Each of them throws {@link IllegalArgumentException}, naming the key of the problem file, if a size does not fit, a
 * signal lacks an end, or an expression is malformed, has an unknown name or can divide by zero.
 */
@SuppressWarnings("exports") // The superclass shows the engine's form of a model to the other packages of this module.
public final class Model extends Defined {
    /**
     * The outputs {@code y = C x + D u} and their bounds.
     *
     * @param c one row for each output
     * @param d one row for each output; without columns it stands for zero
     * @param bounds one range for each output
     */
    public record Outputs(ExpressionMatrix c, ExpressionMatrix d, Box bounds) {}

    /**
     * Adds {@code B w(t)} to {@code x'}, for every measurable function {@code w} within a box.
     *
     * @param b one row for each state
     * @param bounds one range for each column of {@code b}
     */
    public record Disturbance(ExpressionMatrix b, Box bounds) {}

    private final ModelParts parts;
    private final ModelCompiler compiled;

    private Model(ModelParts parts) {
        this.parts = parts;
        compiled = new ModelCompiler(parts);
    }

    /** Returns the model of one hold of a problem. Each uncertain entry becomes a parameter without a name. */
    public static Model of(Problem problem) {
        Plant plant = problem.plant();
        ModelParts parts = parts(
                ExpressionMatrix.between(plant.aMin(), plant.aMax()),
                ExpressionMatrix.between(plant.bMin(), plant.bMax()),
                problem.constraints(),
                problem.dt());
        parts.x0 = problem.x0();
        parts.u0 = problem.u0();
        return new Model(parts);
    }

    /** Returns the model of one hold of a plant. */
    public static Model of(Plant plant, Constraints constraints, Rational dt) {
        return of(Problem.of(plant, constraints, dt));
    }

    /** Returns the model of one hold of a plant, for a hold time of exactly this double. */
    public static Model of(Plant plant, Constraints constraints, double dt) {
        return of(plant, constraints, Rational.of(dt));
    }

    /** Returns the model of one hold of {@code x' = A x + B u}, where each parameter is an unknown constant in its range. */
    public static Model of(
            Map<String, Range> parameters,
            ExpressionMatrix a,
            ExpressionMatrix b,
            Constraints constraints,
            Rational dt) {
        ModelParts parts = parts(a, b, constraints, dt);
        parts.parameters = Collections.unmodifiableSortedMap(new TreeMap<>(parameters));
        return new Model(parts);
    }

    private static ModelParts parts(ExpressionMatrix a, ExpressionMatrix b, Constraints constraints, Rational dt) {
        var parts = new ModelParts(a, b, dt);
        parts.constraints = constraints.withoutOutputs();
        parts.outputs = constraints.outputs().map(y -> outputs(y.c(), y.d(), y.bounds()));
        return parts;
    }

    private static Outputs outputs(RationalMatrix c, RationalMatrix d, Box bounds) {
        return new Outputs(ExpressionMatrix.of(c), ExpressionMatrix.of(d), bounds);
    }

    private Model with(Consumer<ModelParts> change) {
        ModelParts changed = parts.copy();
        change.accept(changed);
        return new Model(changed);
    }

    /** Returns this model with outputs that may depend on the parameters, in place of any earlier ones. */
    public Model withOutputs(ExpressionMatrix c, ExpressionMatrix d, Box bounds) {
        return with(changed -> changed.outputs = Optional.of(new Outputs(c, d, bounds)));
    }

    /** Returns this model with a {@link Disturbance} in place of any earlier one. */
    public Model withDisturbance(ExpressionMatrix b, Box bounds) {
        return with(changed -> changed.disturbance = Optional.of(new Disturbance(b, bounds)));
    }

    /** Returns this model with a {@link Disturbance} that enters through exactly these doubles. */
    public Model withDisturbance(double[][] b, Box bounds) {
        return withDisturbance(ExpressionMatrix.of(RationalMatrix.of(b)), bounds);
    }

    /** Returns the closed loop. Unless {@link #withHolds} says otherwise, a proof then covers all time. */
    public Model withController(Controller controller) {
        return with(changed -> changed.controller = Optional.of(controller));
    }

    /** Sets the time from a sample until its input takes effect, from 0 to dt. Until then the previous input acts. */
    public Model withDelay(Rational delay) {
        return with(changed -> changed.delay = delay);
    }

    /** Lets the reference take any value of a box, anew at each sample. Without one it is 0. */
    public Model withReference(Box bounds) {
        return withReference(bounds, false);
    }

    /** Lets the reference take any one value of a box for all time. */
    public Model withConstantReference(Box bounds) {
        return withReference(bounds, true);
    }

    private Model withReference(Box bounds, boolean constant) {
        return with(changed -> {
            changed.reference = Optional.of(bounds);
            changed.constantReference = constant;
        });
    }

    /** Adds any value of a box to what the controller measures, anew at each sample. */
    public Model withNoise(Box bounds) {
        return with(changed -> changed.noise = Optional.of(bounds));
    }

    /** Sets how many holds a proof covers. Without a controller, each takes any input of the box {@code u0}. */
    public Model withHolds(long holds) {
        if (holds < 1) {
            throw new IllegalArgumentException("holds must be at least 1, but is " + holds);
        }
        return with(changed -> changed.holds = OptionalLong.of(holds));
    }

    /** Lets a proof cover all time. */
    public Model forever() {
        return with(changed -> changed.holds = OptionalLong.empty());
    }

    /** Sets the state at the start of the first hold. */
    public Model withX0(Box x0) {
        return with(changed -> changed.x0 = Optional.of(x0));
    }

    /** Sets the held input: for many holds the range of each one's, and with a controller the input of the first delay. */
    public Model withU0(Box u0) {
        return with(changed -> changed.u0 = Optional.of(u0));
    }

    /** Returns this model without x0 and u0. */
    public Model withoutStart() {
        return with(changed -> {
            changed.x0 = Optional.empty();
            changed.u0 = Optional.empty();
        });
    }

    /** Returns the number of the plant's states. */
    public int states() {
        return parts.a.rows();
    }

    /** Returns the number of the plant's inputs. */
    public int inputs() {
        return parts.b.cols();
    }

    /** Returns the named parameters, in the order of their names. */
    public SortedMap<String, Range> parameters() {
        return Collections.unmodifiableSortedMap(parts.parameters);
    }

    /** Returns the names of the parameters that no entry uses. */
    public List<String> unusedParameters() {
        return compiled.symbols.unused();
    }

    /** Tells whether any entry is known only to lie in a range. */
    public boolean isUncertain() {
        Definition all = definition();
        return Stream.of(all.a(), all.b(), all.e(), compiled.c, compiled.d).anyMatch(matrix -> !matrix.isExact());
    }

    /** Returns A. */
    public ExpressionMatrix a() {
        return parts.a;
    }

    /** Returns B, which has no columns if there is no input. */
    public ExpressionMatrix b() {
        return parts.b;
    }

    /** Returns the outputs as they were given. */
    public Optional<Outputs> outputs() {
        return parts.outputs;
    }

    /** Returns the constraints. Where C or D depends on parameters, they hold its value at the parameters' centre. */
    public Constraints constraints() {
        return compiled.nominal;
    }

    /** Returns the hold time. */
    public Rational dt() {
        return parts.dt;
    }

    /** Returns the state at the start, unless a log or the caller is to supply it. */
    public Optional<Box> x0() {
        return parts.x0;
    }

    /** Returns the input at the start, likewise. */
    public Optional<Box> u0() {
        return parts.u0;
    }

    /** Returns the disturbance. */
    public Optional<Disturbance> disturbance() {
        return parts.disturbance;
    }

    /** Returns the controller. */
    public Optional<Controller> controller() {
        return parts.controller;
    }

    /** Returns the controller's delay, which is 0 by default. */
    public Rational delay() {
        return parts.delay;
    }

    /** Returns the range of the reference. */
    public Optional<Box> reference() {
        return parts.reference;
    }

    /** Tells whether the reference takes one value for all time. */
    public boolean hasConstantReference() {
        return parts.constantReference;
    }

    /** Returns the range of the noise. */
    public Optional<Box> noise() {
        return parts.noise;
    }

    /** Returns how many holds a proof covers, or nothing if it covers all time. */
    public OptionalLong holds() {
        return parts.holds();
    }

    /**
     * Returns the same as a {@link Problem}, if one can say it: a single hold without a controller or a disturbance, and
     * with uncertain entries only in A and B, each an interval of its own.
     */
    public Optional<Problem> asProblem() {
        Definition all = definition();
        var seen = new BitSet();
        for (Element entry : Stream.concat(all.a().varying().stream(), all.b().varying().stream())
                .toList()) {
            int index = entry.value().parameters().nextSetBit(0);
            if (seen.get(index) || !entry.value().equals(Expression.parameter(index))) {
                return Optional.empty();
            }
            seen.set(index);
        }
        if (all.isLoop() || parts.disturbance.isPresent() || !compiled.c.isExact() || !compiled.d.isExact()) {
            return Optional.empty();
        }
        List<Rational> min = all.parameters().corner(j -> false);
        List<Rational> max = all.parameters().corner(j -> true);
        var plant = new Plant(
                all.a().at(min), all.a().at(max), all.b().at(min), all.b().at(max));
        return Optional.of(new Problem(plant, constraints(), parts.dt, parts.x0, parts.u0));
    }

    /** Returns a plant whose intervals hold A and B for all parameters, and so forgets which entries move together. */
    public Plant hull() {
        return Hulls.plant(definition());
    }

    /**
     * Encloses Ad and Bd for all parameters, as {@link Discretization#toDigits} does for the {@link #hull}, but with one
     * value of a parameter in all entries.
     */
    public Discretization discretize(int digits) {
        return ParametricDiscretization.of(this, digits);
    }

    /** Returns the single constraints, in the order of the definition's. */
    List<Constraint> singleConstraints() {
        return compiled.constraints;
    }

    /** Returns the value of each named parameter in one member. */
    SortedMap<String, Rational> named(List<Rational> member) {
        var values = new TreeMap<String, Rational>();
        parts.parameters
                .keySet()
                .forEach(name -> values.put(name, compiled.symbols.value(name).at(member)));
        return Collections.unmodifiableSortedMap(values);
    }

    /** Returns one member, whose entries are all numbers. */
    Model at(List<Rational> member) {
        Definition all = definition();
        return with(changed -> {
            changed.parameters = new TreeMap<>();
            changed.a = ExpressionMatrix.of(all.a().at(member));
            changed.b = ExpressionMatrix.of(all.b().at(member));
            changed.outputs = parts.outputs.map(y -> outputs(compiled.c.at(member), compiled.d.at(member), y.bounds()));
            changed.disturbance = parts.disturbance.map(
                    w -> new Disturbance(ExpressionMatrix.of(all.e().at(member)), w.bounds()));
        });
    }

    @Override
    protected Definition definition() {
        return compiled.definition;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Model that && parts.values().equals(that.parts.values());
    }

    @Override
    public int hashCode() {
        return parts.values().hashCode();
    }

    @Override
    public String toString() {
        return "Model" + parts.values();
    }
}
