package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.loop.Simulation;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.search.Change;
import io.github.intersample.proofs.search.Counterexample;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;

/** All that it takes to replay a violation: the witness, the parameters and the signals. Taken exactly, they break the constraint. */
public final class Scenario {
    /**
     * The values of a sampled signal from one hold on, until the next step.
     *
     * @param sample the number of that hold, from 1
     * @param values one for each component
     */
    public record Step(long sample, List<Rational> values) {}

    /**
     * The values of the disturbance from one time on, until the next switch.
     *
     * @param time since the start of the first hold
     * @param values one for each component
     */
    public record Switch(Rational time, List<Rational> values) {}

    /**
     * A point of the trajectory, in floating point. The signals are those that act from then on.
     *
     * @param time since the start of the first hold
     * @param sample the number of the hold, from 1
     * @param x the states
     * @param u the inputs
     * @param r the reference
     * @param noise the noise
     * @param w the disturbance
     */
    @SuppressWarnings("ArrayRecordComponent") // A trajectory may have millions of points, and is not compared.
    public record Point(double time, long sample, double[] x, double[] u, double[] r, double[] noise, double[] w) {}

    private final Model model;
    private final Witness witness;
    private final Rational value;
    private final Counterexample example;

    Scenario(Model model, Witness witness, Rational value, Counterexample example) {
        this.model = model;
        this.witness = witness;
        this.value = value;
        this.example = example;
    }

    /** Returns the start, the hold and the time within it. */
    public Witness witness() {
        return witness;
    }

    /** Returns a value that the quantity is proved to reach or pass there. */
    public Rational value() {
        return value;
    }

    /** Returns the value of each named parameter. */
    public SortedMap<String, Rational> parameters() {
        return model.named(example.point().member());
    }

    /** Returns the model with numbers in place of all parameters, named or not. */
    public Model member() {
        return model.at(example.point().member());
    }

    /** Returns the inputs of many holds without a controller, or else nothing. */
    public List<Step> inputs() {
        return steps(example.inputs());
    }

    /** Returns the reference, or nothing if the model has none. */
    public List<Step> reference() {
        return model.reference().isPresent() ? steps(example.reference()) : List.of();
    }

    /** Returns the noise, or nothing if the model has none. */
    public List<Step> noise() {
        return model.noise().isPresent() ? steps(example.noise()) : List.of();
    }

    /** Returns the disturbance, or nothing if the model has none. */
    public List<Switch> disturbance() {
        return example.disturbance().stream()
                .map(change -> new Switch(change.at(), List.copyOf(change.values())))
                .toList();
    }

    /**
     * Simulates the trajectory in floating point, from its start to the witness, in flat memory. It has a point at each
     * change of a signal, and so many evenly spaced ones in each hold.
     *
     * @throws IllegalArgumentException unless there is at least one point in a hold
     */
    public void simulate(int pointsPerHold, Consumer<Point> action) {
        if (pointsPerHold < 1) {
            throw new IllegalArgumentException(
                    "there must be at least one point in a hold, but there are " + pointsPerHold);
        }
        new Simulation(Definition.of(model).at(example.point().member()), example)
                .run(
                        pointsPerHold,
                        (time, hold, v) -> action.accept(
                                new Point(time, hold + 1, v.get(0), v.get(1), v.get(2), v.get(3), v.get(4))));
    }

    private static List<Step> steps(List<Change> changes) {
        return changes.stream()
                .map(change -> new Step(change.at().numerator().longValueExact() + 1, change.values()))
                .toList();
    }
}
