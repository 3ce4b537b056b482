package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.tighten.former.Cell;
import io.github.intersample.proofs.tighten.former.Dynamics;
import io.github.intersample.proofs.tighten.former.Parameter;
import io.github.intersample.proofs.tighten.former.Quantity;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One constraint as an upper bound, with what is known about it so far. */
final class Goal {
    final Inequality inequality;
    final Quantity quantity;
    final List<Parameter> parameters;

    private final Map<List<Rational>, Curve> seen = new HashMap<>();
    private final Set<Curve> adopted = new LinkedHashSet<>();

    Goal(Constraint constraint, Dynamics dynamics) {
        inequality = Inequality.of(constraint);
        quantity = new Quantity(dynamics, inequality.row());
        parameters = Parameter.of(quantity);
    }

    String name() {
        return inequality.origin();
    }

    /** Returns the values of the parameters in the middle of their ranges. */
    List<Rational> centre() {
        return parameters.stream().map(Parameter::centre).toList();
    }

    /** Returns the quantity of the one plant that has these values. */
    private Quantity member(List<Rational> values) {
        Dynamics dynamics = quantity.dynamics();
        return parameters.isEmpty()
                ? quantity
                : new Quantity(
                        new Dynamics(Parameter.member(dynamics.plant(), parameters, values), dynamics.dt(), 0),
                        inequality.row());
    }

    /** Returns the envelope, in binary64, of the plant in the middle of the intervals. */
    Cell<?> nominal() {
        return member(centre()).envelope(Precision.binary64());
    }

    /**
     * Tells whether a component that the row does not read can move the quantity. Paths from it may cancel, which is
     * decided exactly unless an uncertain entry has a part in the quantity.
     */
    boolean isMovedBy(int component, Budget budget) {
        int[] components = quantity.components();
        if (quantity.isConstant() || Arrays.binarySearch(components, component) < 0) {
            return false;
        }
        if (quantity.isUncertain()) {
            return true;
        }
        long size = components.length;
        boolean moved = quantity.derivatives(quantity.relevant(j -> j == component ? Rational.ONE : Rational.ZERO))
                .departure()
                .isPresent();
        // A mover ends the run, so only the others can add up.
        budget.spend(moved ? 0 : size * size * size);
        return moved;
    }

    Curve curve(List<Rational> values, Task task) {
        return seen.computeIfAbsent(values, key -> new Curve(this, member(values), task));
    }

    /** Makes a member's curve one of {@link #curves}. */
    void adopt(List<Rational> values, Task task) {
        adopted.add(curve(values, task));
    }

    /** Returns the curves of the plants whose rows stand for the constraint. */
    List<Curve> curves() {
        return List.copyOf(adopted);
    }
}
