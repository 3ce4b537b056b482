package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.envelope.Dynamics;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.ParametricMatrix;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One constraint on a plant.
 *
 * @param exact what it asks of {@code (x, u)}, as an upper bound and at the centre of the parameters
 * @param sign 1 for an upper bound on the quantity, and -1 for a lower one
 */
record PlantConstraint(ExactRow exact, Quantity quantity, int sign) {
    /** Lists the constraints of a model, or of one member of it. Both bounds of a quantity share it. */
    static List<PlantConstraint> of(Model model, Definition problem, Dynamics dynamics) {
        List<Constraint> named = model.constraints().on(ExactRow.sizesOf(problem));
        var quantities = new HashMap<ParametricMatrix, Quantity>();
        return IntStream.range(0, named.size())
                .mapToObj(i -> new PlantConstraint(
                        ExactRow.of(named.get(i)),
                        quantities.computeIfAbsent(
                                problem.constraints().get(i).row(), row -> new Quantity(dynamics, row)),
                        problem.constraints().get(i).sign()))
                .toList();
    }

    String name() {
        return exact.origin();
    }

    /** Tells whether the quantity is the same for the whole hold and for every member of the plant. */
    boolean isConstant() {
        return quantity.isConstant() && quantity.row().isExact();
    }

    /**
     * Tells whether a component that the row does not read can move the quantity. Paths from it may cancel, which is
     * decided exactly unless a parameter or a disturbance has a part in the quantity.
     */
    boolean isMovedBy(int component, Budget budget) {
        int[] components = quantity.components();
        if (quantity.isConstant() || Arrays.binarySearch(components, component) < 0) {
            return false;
        }
        if (quantity.isUncertain() || quantity.isDisturbed()) {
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
}
