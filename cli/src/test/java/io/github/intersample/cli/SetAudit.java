package io.github.intersample.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.cli.PlainLoop.Support;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Controller;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Verifier;
import io.github.intersample.proofs.tighten.Invariance;
import io.github.intersample.proofs.tighten.Invariance.InvariantSet;
import io.github.intersample.proofs.tighten.Tightener;
import io.github.intersample.proofs.tighten.Tightening.Tightened;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/** Tries the promises of a set {@code H s <= b} with a {@link PlainLoop}, ojAlgo's own linear programs, and the verifier. */
final class SetAudit {
    /** What plain floating point and the solver may miss, as a share of a bound. The margins are 10,000 times that. */
    private static final double TOLERANCE = 1e-6;

    private static final int MOST_ROWS = 24;

    private final Model model;
    private final PlainLoop loop;
    private final double[][] h;
    private final double[] b;
    private final List<Constraint> constraints;

    SetAudit(Model model, RationalMatrix h, List<Rational> b) {
        this.model = model;
        this.h = Tightened.nearest(h);
        this.b = Tightened.nearest(b);
        loop = new PlainLoop(model);
        constraints = model.constraints().on(model.hull());
        assertEquals(loop.size, h.cols());
    }

    /** Finds a model's set, and tries all of its promises. */
    static InvariantSet all(Model model, String gap) {
        Invariance result = Tightener.invariant(model, Rational.parse(gap));
        InvariantSet set = assertInstanceOf(InvariantSet.class, result, result::toString);
        var audit = new SetAudit(model, set.h(), set.b());
        audit.assertInvariant();
        audit.assertAdmissible();
        audit.assertVerified();
        audit.assertLargest(set);
        return set;
    }

    void assertInvariant() {
        for (int i = 0; i < b.length; i++) {
            double reached = reached(loop.after(h[i]));
            assertTrue(reached <= b[i] + TOLERANCE * (1 + Math.abs(b[i])), "row " + i + " reaches " + reached);
        }
    }

    void assertAdmissible() {
        for (Constraint constraint : constraints) {
            for (int step = 0; step <= PlainLoop.STEPS; step += PlainLoop.STEPS / 10) {
                double reached = reached(loop.during(upward(constraint), step));
                assertTrue(reached <= bound(constraint), constraint.name() + " reaches " + reached);
            }
        }
    }

    /** From every point, the state and the controller's input keep the stage rows. */
    void assertKeeps(Tightened stage) {
        double[][] hx = Tightened.nearest(stage.hx());
        double[][] hu = Tightened.nearest(stage.hu());
        for (int i = 0; i < stage.rows(); i++) {
            Support row = loop.during(
                    DoubleStream.concat(Arrays.stream(hx[i]), Arrays.stream(hu[i]))
                            .toArray(),
                    0);
            assertTrue(reached(row) <= stage.b().get(i).toDoubleDown(), "stage row " + i);
        }
    }

    private double reached(Support row) {
        return PlainLoop.dot(row.weights(), highest(row.weights(), -1)) + row.added();
    }

    /** The verifier proves all time from the vertices that are worst for some constraints in the middle of a hold. */
    void assertVerified() {
        for (int k = 0; k < constraints.size(); k += 1 + constraints.size() / 5) {
            double[] vertex = highest(
                    loop.during(upward(constraints.get(k)), PlainLoop.STEPS * 9 / 20)
                            .weights(),
                    -1);
            assertEquals(
                    Outcome.SAFE,
                    Verifier.prepare(from(vertex)).analyze().verdict().outcome(),
                    Arrays.toString(vertex));
        }
    }

    private Model from(double[] s) {
        Model started = model;
        int next = model.states();
        if (model.controller().orElseThrow() instanceof Controller.OutputFeedback system) {
            started = started.withController(
                    system.withX0(Arrays.stream(s, next, next + system.a().rows())
                            .mapToObj(Rational::of)
                            .toList()));
            next += system.a().rows();
        }
        int end = next + (model.delay().signum() > 0 ? model.inputs() : 0);
        started = started.withoutStart().withX0(Box.point(Arrays.copyOf(s, model.states())));
        started = end > next ? started.withU0(Box.point(Arrays.copyOfRange(s, next, end))) : started;
        return end < s.length
                ? started.withConstantReference(Box.point(Arrays.copyOfRange(s, end, s.length)))
                : started;
    }

    /** Each row is needed, and from just beyond it the worst signals take its constraint's margin at some time. */
    void assertLargest(InvariantSet set) {
        for (int i = 0; i < b.length; i += 1 + b.length / MOST_ROWS) {
            Invariance.Origin origin = set.origins().get(i);
            double[] s = highest(h[i], i);
            assertTrue(PlainLoop.dot(h[i], s) > b[i] - TOLERANCE * Math.abs(b[i]), origin + " is redundant");
            for (Constraint constraint : constraints) {
                if (constraint.name().equals(origin.constraint())) {
                    double margin = set.margins().get(constraint.name()).toDoubleUp();
                    assertTrue(bound(constraint) == 0
                            || margin <= set.gap().toDoubleUp() * Math.abs(bound(constraint)) * (1 + 1e-9));
                    assertTrue(
                            worst(constraint, s, origin.step().orElse(3000)) > bound(constraint) - margin,
                            origin + " cuts off too much");
                }
            }
        }
    }

    /** Returns the most that a constraint reaches from a state, in the hold so many steps ahead. */
    private double worst(Constraint constraint, double[] s, int steps) {
        double worst = Double.NEGATIVE_INFINITY;
        for (int step = 0; step <= PlainLoop.STEPS; step += steps > 100 ? 40 : 1) {
            Support quantity = loop.during(upward(constraint), step);
            double added = quantity.added();
            for (int k = 0; k < steps; k++) {
                quantity = loop.after(quantity.weights());
                added += quantity.added();
            }
            worst = Math.max(worst, PlainLoop.dot(quantity.weights(), s) + added);
        }
        return worst;
    }

    private static double[] upward(Constraint constraint) {
        return Arrays.stream(Tightened.nearest(constraint.row())[0])
                .map(entry -> constraint.side() == Constraint.Side.MAX ? entry : -entry)
                .toArray();
    }

    private static double bound(Constraint constraint) {
        return (constraint.side() == Constraint.Side.MAX ? 1 : -1)
                * constraint.bound().toDoubleUp();
    }

    /** Returns a best vertex, with one row, if any, moved out by a hair. */
    private double[] highest(double[] objective, int moved) {
        var program = new ExpressionsBasedModel();
        double largest = Arrays.stream(objective).map(Math::abs).max().orElseThrow();
        for (int j = 0; j < objective.length; j++) {
            int column = j;
            boolean read = Arrays.stream(h).anyMatch(row -> row[column] != 0);
            assertTrue(read || Math.abs(objective[j]) < 1e-12, "the set lets column " + j + " go anywhere");
            program.addVariable().weight(read && largest > 1e-100 ? objective[j] / largest : 0);
        }
        for (int i = 0; i < b.length; i++) {
            Expression row = program.addExpression().upper(b[i] + (i == moved ? 10 * TOLERANCE * Math.abs(b[i]) : 0));
            for (int j = 0; j < objective.length; j++) {
                row.set(j, h[i][j]);
            }
        }
        Optimisation.Result result = program.maximise();
        assertTrue(result.getState().isOptimal(), result.getState().toString());
        return IntStream.range(0, objective.length)
                .mapToDouble(result::doubleValue)
                .toArray();
    }
}
