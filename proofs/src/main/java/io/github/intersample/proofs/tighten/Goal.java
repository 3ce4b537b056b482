package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.search.Dynamics;
import io.github.intersample.proofs.search.Parameter;
import io.github.intersample.proofs.search.Quantity;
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
    Quantity member(List<Rational> values) {
        Dynamics dynamics = quantity.dynamics();
        return parameters.isEmpty()
                ? quantity
                : new Quantity(
                        new Dynamics(Parameter.member(dynamics.plant(), parameters, values), dynamics.dt(), 0),
                        inequality.row());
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
