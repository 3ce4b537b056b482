package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Range;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.Feedback;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import io.github.intersample.proofs.tighten.Invariance.Column;
import io.github.intersample.proofs.tighten.Invariance.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The components of a closed loop's state as a user sees them, and what the model says of their values. */
final class StateLayout {
    private final Model model;
    private final Feedback feedback;
    private final Region reference;

    /** Takes a model that has a controller. */
    StateLayout(Model model) {
        this.model = model;
        Definition problem = Definition.of(model);
        feedback = problem.feedback().orElseThrow();
        reference = problem.constantReference();
    }

    List<Column> columns() {
        return Stream.of(
                        columns(Part.PLANT, model.states()),
                        columns(Part.CONTROLLER, feedback.start().size()),
                        columns(Part.PREVIOUS_INPUT, feedback.delay().signum() > 0 ? model.inputs() : 0),
                        columns(Part.REFERENCE, reference.size()))
                .flatMap(part -> part)
                .toList();
    }

    private static Stream<Column> columns(Part part, int count) {
        return IntStream.range(0, count).mapToObj(k -> new Column(part, k));
    }

    /** Lists the ends of a constant reference. */
    List<ExactRow> range() {
        int all = columns().size();
        var ends = new ArrayList<ExactRow>();
        for (int k = 0; k < reference.size(); k++) {
            RationalMatrix row =
                    ParametricMatrix.unitRow(all, all - reference.size() + k).numbers();
            String index = "[" + (k + 1) + "]";
            ends.add(new ExactRow("reference.min" + index, row, reference.get(k).min()).times(Rational.ONE.neg()));
            ends.add(new ExactRow("reference.max" + index, row, reference.get(k).max()));
        }
        return ends;
    }

    /** Returns the range of each component at the model's start, if it has one. */
    Optional<List<Range>> start() {
        return model.x0()
                .map(x0 -> Stream.of(
                                x0.ranges(),
                                Box.point(feedback.start()).ranges(),
                                feedback.delay().signum() == 0
                                        ? List.<Range>of()
                                        : model.u0()
                                                .orElseGet(() -> Box.point(new double[model.inputs()]))
                                                .ranges(),
                                reference.sides().stream()
                                        .map(side -> new Range(Optional.of(side.min()), Optional.of(side.max())))
                                        .toList())
                        .flatMap(List::stream)
                        .toList());
    }
}
