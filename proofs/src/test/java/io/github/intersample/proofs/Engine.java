package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.envelope.Dynamics;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.LinearConstraint;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import io.github.intersample.proofs.search.Settings;
import io.github.intersample.proofs.search.SignedConstraint;

/** The engine's own forms of a problem, for the tests of its packages. */
@SuppressWarnings("exports") // Tests are compiled into the module.
public final class Engine {
    public static final Settings SETTINGS = Options.defaults().settings();

    private Engine() {}

    public static Region region(Box box) {
        return ModelCompiler.region("box", box);
    }

    /** Returns the first constraint of a model. */
    public static SignedConstraint constraint(Model model) {
        Definition problem = Definition.of(model);
        return SignedConstraint.of(Dynamics.of(problem), problem.constraints().get(0), SETTINGS);
    }

    /** Returns {@code row (x, u) <= bound} for a hold of 1. */
    public static SignedConstraint constraint(Plant plant, RationalMatrix row, Rational bound) {
        Dynamics dynamics = Dynamics.of(Definition.of(Model.of(plant, Constraints.none(), Rational.ONE)));
        return SignedConstraint.of(dynamics, new LinearConstraint(ParametricMatrix.of(row), 1, bound), SETTINGS);
    }
}
