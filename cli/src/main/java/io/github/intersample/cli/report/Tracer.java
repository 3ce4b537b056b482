package io.github.intersample.cli.report;

import io.github.intersample.cli.output.Signal;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.envelope.Dynamics;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Reads curves of one hold off the verifier's envelopes, for the plant at the centre of its parameters, undisturbed. */
final class Tracer {
    /** Numbers that the curves of one call may hold. */
    private static final int MOST_VALUES = 4_000_000;

    private static final int MOST_TIMES = 100_000;

    private final Model model;
    private final Dynamics dynamics;

    Tracer(Model model) {
        this.model = model;
        Definition all = Definition.of(model);
        List<Rational> centre = all.parameters().centre();
        dynamics = Dynamics.of(new Definition(
                Region.NONE,
                ParametricMatrix.of(all.a().at(centre)),
                ParametricMatrix.of(all.b().at(centre)),
                ParametricMatrix.of(RationalMatrix.zero(all.states(), 0)),
                Region.NONE,
                all.dt(),
                List.of(),
                Optional.empty(),
                OptionalLong.of(1)));
    }

    /** Returns the signal along each of these holds. */
    Traces along(Signal signal, List<LoggedSample> holds) {
        var entries = new ArrayList<Entry>();
        for (int i = 0; i < holds.size(); i++) {
            double[] sample = holds.get(i).sample();
            for (int j = 0; j < sample.length; j++) {
                // A number beyond the doubles gives a curve beyond what is drawn.
                double value = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, sample[j]));
                entries.add(new Entry(i, j, Rational.of(value)));
            }
        }
        return trace(signal, RationalMatrix.sparse(holds.size(), dynamics.size(), entries), MOST_TIMES);
    }

    /** Returns the signal for each unit sample, which are the weights that give it for any other. */
    Traces weights(Signal signal, int mostTimes) {
        List<Entry> identity = IntStream.range(0, dynamics.width())
                .mapToObj(j -> new Entry(j, j, Rational.ONE))
                .toList();
        return trace(signal, RationalMatrix.sparse(dynamics.width(), dynamics.size(), identity), mostTimes);
    }

    private Traces trace(Signal signal, RationalMatrix samples, int mostTimes) {
        var quantity = new Quantity(dynamics, ParametricMatrix.of(signal.row(model)));
        var traces = new Traces(samples.rows(), Math.min(mostTimes, MOST_VALUES / samples.rows()));
        quantity.envelope(Region.NONE, samples, new Effort(Effort.LONG)).forEachRemaining(traces::add);
        return traces;
    }
}
