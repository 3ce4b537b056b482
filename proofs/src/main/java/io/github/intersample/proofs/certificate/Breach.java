package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.ExpressionMatrix;
import io.github.intersample.proofs.Scenario;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.Witness;
import io.github.intersample.proofs.check.kernel.Argument;
import io.github.intersample.proofs.check.kernel.Denial;
import io.github.intersample.proofs.check.kernel.Json;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.Motion;
import io.github.intersample.proofs.check.kernel.Quantities;
import io.github.intersample.proofs.check.kernel.Ranges;
import io.github.intersample.proofs.check.kernel.Setup;
import io.github.intersample.proofs.check.kernel.View;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Where a constraint is violated. The checker picks the signals, and the start within its box, by itself.
 *
 * @param plant the value of each parameter
 */
record Breach(String constraint, Witness witness, Map<String, Rational> plant) {
    /** A growth by e to this power costs the checker about 100 bits. */
    private static final double MUCH_GROWTH = 64;

    /** Takes the interval entries of A and B from the witness's plant, and the other parameters as its instant favours. */
    static Breach of(Subject subject, Verdict.Violated violation) {
        Witness witness = violation.witness();
        var matrices = Map.of(
                "A",
                ExpressionMatrix.of(witness.plant().aMin()),
                "B",
                ExpressionMatrix.of(witness.plant().bMin()));
        Map<String, Rational> plant = values(subject, Map.of(), matrices);
        Matrix state = Exact.matrix(
                subject.some.size,
                1,
                (i, j) -> i < witness.x0().size() ? witness.x0().get(i) : Rational.ZERO);
        Supplier<Matrix> quantity = () -> subject.at(plant)
                .constraint(violation.constraint().name())
                .rows()
                .constant()
                .times(state);
        subject.parameters.stream().filter(name -> !name.matches("[AB]\\..*")).forEach(name -> {
            Matrix atLower = quantity.get();
            plant.put(name, subject.end(name, 1));
            plant.put(name, subject.end(name, quantity.get().atMost(atLower) ? 0 : 1));
        });
        return new Breach(violation.constraint().name(), witness, plant);
    }

    static Breach of(Subject subject, Constraint constraint, Scenario scenario) {
        return new Breach(
                constraint.name(),
                scenario.witness(),
                values(subject, scenario.parameters(), ProblemText.matrices(scenario.member())));
    }

    /** Returns the value of each parameter, or its lower end where none is given. */
    private static Map<String, Rational> values(
            Subject subject, Map<String, Rational> named, Map<String, ExpressionMatrix> member) {
        var plant = new LinkedHashMap<String, Rational>();
        for (String name : subject.parameters) {
            String[] place = name.split("\\.", -1);
            Optional<Rational> value = place.length == 1
                    ? Optional.ofNullable(named.get(name))
                    : Optional.ofNullable(member.get(place[0]))
                            .map(matrix -> matrix.numbers()
                                    .get(Integer.parseInt(place[1]) - 1, Integer.parseInt(place[2]) - 1));
            plant.put(name, value.orElseGet(() -> subject.end(name, 0)));
        }
        return plant;
    }

    /** Returns the witness of a certificate. Where the state grows much, an earlier time takes its place if it serves. */
    JsonText text(Subject subject, Ranges start, long hold) {
        Setup setup = subject.parameters.isEmpty() ? subject.some : subject.at(plant);
        Rational time = witness.time();
        Matrix instant = Exact.number(time);
        Denial.unless(
                time.signum() >= 0 && instant.atMost(setup.dt) && hold <= setup.holds,
                "the witness for " + constraint + " is not within the holds");
        Frame frame = Frame.observing(setup, setup.constraint(constraint).rows());
        Function<Matrix, Groundwork> prepare =
                at -> new Groundwork(frame, new Groundwork.Span(hold, hold == 1 ? at : setup.dt, hold > 1, true));
        Groundwork work = prepare.apply(instant);
        for (int k = hold > 1 ? 0 : Math.getExponent(Math.max(1, work.growth() / MUCH_GROWTH)); k > 0; k--) {
            Matrix earlier = Exact.number(time.scaleB(-k));
            Optional<JsonText> found = text(prepare.apply(earlier), start, hold, earlier, Accuracy.FIRST);
            if (found.isPresent()) {
                return found.get();
            }
        }
        for (Accuracy accuracy : Stream.concat(Stream.of(Accuracy.FIRST), Accuracy.further(setup).stream())
                .toList()) {
            Optional<JsonText> found = text(work, start, hold, instant, accuracy);
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw notShown();
    }

    private Denial notShown() {
        return new Denial(false, "the witness for " + constraint + " is not shown to violate it");
    }

    private Optional<JsonText> text(Groundwork work, Ranges start, long hold, Matrix at, Accuracy accuracy) {
        View view = work.frame.view();
        Setup setup = view.setup;
        int scale = Subject.scale(setup.constraint(constraint), start);
        JsonText hints = work.hints(Origin.of(Origin.Kind.BOX, start).start(view), scale - accuracy.bits(), accuracy);
        var argument = new Argument(setup, hints.parsed(), hold, hold == 1 ? at : setup.dt, true);
        int phase = setup.phaseAt(at);
        Motion motion = argument.motions.get(phase);
        String cells = CellHint.text(new CellChooser(
                        motion,
                        work.pace,
                        view.excess(constraint),
                        phase == 0 ? at : at.minus(setup.lengths.get(0)),
                        scale - accuracy.bits())
                .run(
                        0,
                        0,
                        (cell, arc) -> Optional.of(cell)
                                .filter(any -> CellChooser.followsDisturbance(
                                        motion, arc, scale - 9 - 2 * accuracy.fineness())))
                .cells);
        Quantities excess = argument.attained(constraint, at, Json.parse("cells", cells));
        Ranges value = start.image(excess.rows()).top().plus(excess.offset());
        if (value.upper().signum() <= 0
                && view.gain.cols() == 0
                && Exact.at(at, 0, 0).equals(witness.time())) {
            throw notShown();
        }
        return Optional.of(new JsonText(true)
                        .put("constraint", JsonText.quote(constraint))
                        .put("sample", witness.sample())
                        .put("time", JsonText.number(at))
                        .put("parameters", Subject.point(plant))
                        .putAll(hints)
                        .put("cells", cells))
                .filter(json -> value.lower().signum() > 0);
    }
}
