package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.Witness;
import io.github.intersample.proofs.check.kernel.Affine;
import io.github.intersample.proofs.check.kernel.Argument;
import io.github.intersample.proofs.check.kernel.Bounds;
import io.github.intersample.proofs.check.kernel.Json;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.Motion;
import io.github.intersample.proofs.check.kernel.Setup;
import io.github.intersample.proofs.check.kernel.Stop;
import io.github.intersample.proofs.check.kernel.View;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Where a constraint is violated. The checker picks the signals, and the start within its box, by itself.
 *
 * @param sample the hold, or the row of a log
 * @param plant the value of each parameter
 */
record Breach(String constraint, long sample, Rational time, Map<String, Rational> plant) {
    /** A growth by e to this power costs the checker about 100 bits. */
    private static final double MUCH_GROWTH = 64;

    static Breach of(Subject subject, Verdict.Violated violation) {
        Witness witness = violation.witness();
        var plant = new LinkedHashMap<String, Rational>();
        for (String name : subject.parameters) {
            String[] place = name.split("\\.", -1);
            Stop.unless(place.length == 3 && place[0].matches("[AB]"), "a witness gives no value for " + name);
            RationalMatrix values = place[0].equals("A")
                    ? witness.plant().aMin()
                    : witness.plant().bMin();
            plant.put(name, values.get(Integer.parseInt(place[1]) - 1, Integer.parseInt(place[2]) - 1));
        }
        return new Breach(violation.constraint().name(), witness.sample(), witness.time(), plant);
    }

    /** Returns the witness of a certificate. Where the state grows much, an earlier time takes its place if it serves. */
    JsonText text(Subject subject, Bounds start, long hold) {
        Setup setup = subject.parameters.isEmpty() ? subject.some : subject.at(plant);
        Matrix instant = Exact.number(time);
        Stop.unless(
                time.signum() >= 0 && instant.atMost(setup.dt) && hold <= setup.holds,
                "the witness for " + constraint + " is not within the holds");
        Frame frame = Frame.observing(setup, setup.constraint(constraint).rows());
        Function<Matrix, Groundwork> prepare =
                at -> new Groundwork(frame, new Groundwork.Span(hold, hold == 1 ? at : setup.dt, hold > 1, true));
        Groundwork work = prepare.apply(instant);
        for (int k = hold > 1 ? 0 : Math.getExponent(Math.max(1, work.growth() / MUCH_GROWTH)); k > 0; k--) {
            Matrix earlier = Exact.number(time.scaleB(-k));
            Optional<JsonText> found = text(prepare.apply(earlier), start, hold, earlier, Effort.FIRST);
            if (found.isPresent()) {
                return found.get();
            }
        }
        for (Effort effort : Stream.concat(Stream.of(Effort.FIRST), Effort.further(setup).stream())
                .toList()) {
            Optional<JsonText> found = text(work, start, hold, instant, effort);
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw notShown();
    }

    private Stop notShown() {
        return new Stop(false, "the witness for " + constraint + " is not shown to violate it");
    }

    private Optional<JsonText> text(Groundwork work, Bounds start, long hold, Matrix at, Effort effort) {
        View view = work.frame.view();
        Setup setup = view.setup;
        int scale = Subject.scale(setup.constraint(constraint), start);
        JsonText hints = work.hints(Origin.of(Origin.Kind.BOX, start).start(view), scale - effort.bits(), effort);
        var argument = new Argument(setup, hints.parsed(), hold, hold == 1 ? at : setup.dt, true);
        int phase = setup.phaseAt(at);
        Motion motion = argument.motions.get(phase);
        String cells = CellHint.text(new March(
                        motion,
                        work.pace,
                        view.excess(constraint),
                        phase == 0 ? at : at.minus(setup.lengths.get(0)),
                        scale - effort.bits())
                .run(
                        0,
                        0,
                        (cell, arc) -> Optional.of(cell)
                                .filter(any ->
                                        March.followsDisturbance(motion, arc, scale - 9 - 2 * effort.fineness())))
                .cells);
        Affine excess = argument.attained(constraint, at, Json.parse("cells", cells));
        Bounds value = start.image(excess.rows()).top().plus(excess.offset());
        if (value.upper().signum() <= 0
                && view.gain.cols() == 0
                && Exact.at(at, 0, 0).equals(time)) {
            throw notShown();
        }
        return Optional.of(new JsonText(true)
                        .put("constraint", JsonText.quote(constraint))
                        .put("sample", sample)
                        .put("time", JsonText.number(at))
                        .put("parameters", Subject.point(plant))
                        .putAll(hints)
                        .put("cells", cells))
                .filter(json -> value.lower().signum() > 0);
    }
}
