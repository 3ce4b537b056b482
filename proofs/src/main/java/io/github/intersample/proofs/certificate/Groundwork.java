package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.check.kernel.Denial;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.Motion;
import io.github.intersample.proofs.check.kernel.Motion.Arc;
import io.github.intersample.proofs.check.kernel.NormBound;
import io.github.intersample.proofs.check.kernel.PolyMatrix;
import io.github.intersample.proofs.check.kernel.Quantities;
import io.github.intersample.proofs.check.kernel.Ranges;
import io.github.intersample.proofs.check.kernel.Setup;
import io.github.intersample.proofs.check.kernel.Step;
import io.github.intersample.proofs.check.kernel.View;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the hints of an argument that all its constraints share: bounds on the state, precision and flows. */
final class Groundwork {
    /** Pays for the number of cells and coefficients, each of which is rounded. */
    private static final int GUARD_BITS = 14;

    /** Pays for the holds over which a loop adds up errors, and for the crudeness of its bound on the state. */
    private static final int LOOP_BITS = 24;

    /**
     * What an argument must cover.
     *
     * @param reach no phase is followed for longer than this
     * @param repeats whether a whole hold must be stepped over
     */
    record Span(long holds, Matrix reach, boolean repeats, boolean witness) {}

    final Frame frame;
    final Pace pace;

    private final View view;
    private final Setup setup;
    private final Span span;
    private final Matrix moving;
    private final Ranges push;
    private final List<Matrix> lengths;
    private final Lyapunov.Norm norm;

    Groundwork(Frame frame, Span span) {
        this.frame = frame;
        this.span = span;
        view = frame.view();
        setup = view.setup;
        pace = Pace.of(view);
        moving = view.movingInPhase();
        push = setup.disturbance.image(view.gain);
        lengths = setup.lengths.stream()
                .map(length -> length.zip(span.reach, BigInteger::min))
                .toList();
        var lyapunov = new Lyapunov(view.generator, moving, false);
        norm = Optional.of(frame.decay())
                .filter(decay -> decay > 0)
                .flatMap(decay -> lyapunov.at(-decay / 2))
                .orElseGet(() -> lyapunov.during(span.reach));
    }

    /** Returns the exponent of the growth that the bound on the state allows. */
    double growth() {
        return Exact.approximate(norm.rate().times(span.reach), 0, 0);
    }

    /** Returns the size of the bound on the state during a phase. */
    private Matrix size(Ranges start, int phase) {
        return norm.size(moving, start, view.generator, push, lengths.get(phase));
    }

    /**
     * Returns the hints.
     *
     * @param error the logarithm of the error that a constraint can bear
     */
    JsonText hints(Ranges start, int error, Accuracy accuracy) {
        boolean exact = setup.piece.ranges.isEmpty();
        int precision = accuracy.bits() + (exact ? LOOP_BITS : 8);
        var flows = new ArrayList<Step>();
        var cells = new ArrayList<String>();
        for (int i = 0; i < lengths.size() - (span.repeats ? 0 : 1); i++) {
            flows.add(flow(lengths.get(i), precision, accuracy, cells));
        }
        Ranges samples = start;
        var json = new JsonText(false);
        if (span.holds > 1) {
            Matrix changing = NormBound.moving(view.drifts);
            Lyapunov.Norm loop = new Lyapunov(period(flows, start, precision).rows(), changing, true)
                    .overSteps(span.holds, span.holds == Setup.FOREVER);
            Matrix size = loopSize(loop, changing, start, flows, precision);
            samples = new NormBound(changing, start, size).box();
            json.put("loop", loop.hints(size));
        }
        List<NormBound> bounds = bounds(samples);
        var phases = new ArrayList<JsonText>();
        for (NormBound bound : bounds) {
            JsonText phase = norm.hints(bound.size());
            phases.add(phases.size() < cells.size() ? phase.put("flow", cells.get(phases.size())) : phase);
        }
        int bits = bits(bounds.stream().map(NormBound::box).toList(), error - (span.holds > 1 ? 8 : 0), accuracy);
        return frame.hints(start)
                .put("bits", flows.isEmpty() ? bits : Math.max(bits, flowBits(precision)))
                .putAll(json)
                .put("phases", phases);
    }

    private int bits(List<Ranges> states, int error, Accuracy accuracy) {
        int state = states.stream().mapToInt(box -> Exact.log(box.ends())).max().orElseThrow();
        int bits = Math.max(0, state - error) + GUARD_BITS + Math.getExponent((double) frame.size());
        return bits + CellChooser.extraBits(view, pace, span.reach, Math.max(bits, accuracy.bits()));
    }

    private int flowBits(int precision) {
        return precision + GUARD_BITS + CellChooser.extraBits(view, pace, span.reach, precision + GUARD_BITS);
    }

    /** Returns the step over a phase for a state within 1, and adds its cells to a list. */
    private Step flow(Matrix length, int precision, Accuracy accuracy, List<String> cells) {
        var motion = new Motion(
                view, Ranges.around(Matrix.filled(frame.size(), 1, 1)), view.identity.offset(), flowBits(precision));
        var arcs = new ArrayList<Arc>();
        var march = new CellChooser(motion, pace, view.identity, length, -precision)
                .run(accuracy.fineness(), 0, (cell, arc) -> {
                    arcs.add(new Arc(
                            List.of(arc.end().rows()),
                            List.of(Motion.sum(
                                    arc.offsets().subList(1, arc.offsets().size()))),
                            arc.gains()));
                    return Optional.of(cell);
                });
        cells.add(CellHint.text(march.cells));
        Ranges error = arcs.stream().map(arc -> arc.end().offset()).reduce(Ranges.zero(frame.size()), Ranges::plus);
        PolyMatrix map = arcs.isEmpty()
                ? view.identity.rows()
                : arcs.get(arcs.size() - 1).end().rows();
        return Step.to(
                new Quantities(map, error),
                arcs.stream().flatMap(arc -> arc.gains().stream()).toList(),
                setup.disturbance);
    }

    private List<NormBound> bounds(Ranges samples) {
        var bounds = new ArrayList<NormBound>();
        Ranges state = samples;
        for (Step jump : view.jumps) {
            Ranges jumped = state.image(view.identity.before(List.of(jump), false));
            bounds.add(new NormBound(moving, jumped, size(jumped, bounds.size())));
            state = bounds.get(bounds.size() - 1).box();
        }
        return bounds;
    }

    /** Returns the state at the next sample, with errors as large as the states from a box of samples make them. */
    private Quantities period(List<Step> flows, Ranges samples, int precision) {
        var steps = new ArrayList<Step>();
        List<NormBound> bounds = bounds(samples);
        for (int i = 0; i < flows.size(); i++) {
            Step unit = flows.get(i);
            Matrix size = Exact.powerOfTwo(
                    Math.max(-100_000, Exact.log(bounds.get(i).box().ends())));
            steps.addAll(List.of(
                    view.jumps.get(i),
                    new Step(
                            unit.map(),
                            unit.gain(),
                            unit.signal(),
                            new Ranges(unit.error().ends().scaled(size)))));
        }
        return view.identity.before(steps, false).rounded(flowBits(precision), setup.piece.order, samples);
    }

    /** The errors grow with the size, so it is raised until it covers its own. */
    private Matrix loopSize(Lyapunov.Norm loop, Matrix changing, Ranges start, List<Step> flows, int precision) {
        Matrix size = Matrix.number(0);
        for (int round = 0; round < 8; round++) {
            Quantities period = period(flows, new NormBound(changing, start, size).box(), precision);
            Matrix needed = loop.size(changing, start, period.rows(), period.offset(), Matrix.number(span.holds));
            if (needed.scaled(Exact.number(Rational.parse("1.0625"))).atMost(size)) {
                return size;
            }
            size = needed.scaled(Exact.number(Rational.parse("1.25")));
        }
        throw new Denial(false, "the errors of a hold outgrow the loop's decay");
    }
}
