package io.github.intersample.cli.report;

import io.github.intersample.cli.output.Result;
import io.github.intersample.files.text.Decimals;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Analysis;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Slice;
import io.github.intersample.proofs.Stability;
import io.github.intersample.proofs.Verifier;
import io.github.intersample.proofs.Witness;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the proved band of a signal, which holds it for every start, signal and plant, and a loop's witness in it. */
final class BandFigures {
    /** More sampling instants than this would be a blur. */
    static final int MOST_INSTANTS = 80;

    /** The holds of a close-up of the start. */
    private static final int FIRST_HOLDS = 20;

    private final Card card;
    private final Result result;
    private final Box x0;
    private final Box u0;

    BandFigures(Card card, Box x0, Box u0) {
        this.card = card;
        this.x0 = x0;
        this.u0 = u0;
        result = card.figures.result();
    }

    static BandFigures ofOwnSamples(Card card) {
        Model model = card.figures.result().model();
        return new BandFigures(
                card, model.x0().orElseThrow(), model.u0().orElseGet(() -> Box.point(new double[model.inputs()])));
    }

    /** Adds the band of one hold to a plot. */
    void addTo(Plot plot) {
        add(plot, slices(OptionalLong.empty()));
    }

    private List<Slice> slices(OptionalLong holds) {
        Constraint constraint = card.bounds.isEmpty()
                ? new Constraint(
                        card.signal.kind(),
                        card.signal.index(),
                        Constraint.Side.MAX,
                        card.signal.row(result.model()),
                        Rational.ZERO)
                : card.bounds.get(0).finding().constraint();
        Verifier verifier = card.figures.verifier();
        return holds.isPresent()
                ? verifier.band(constraint, x0, u0, holds.getAsLong())
                : verifier.band(constraint, x0, u0);
    }

    /** Each edge goes through the farther of the two slices that meet, so that the drawing still holds the band. */
    private void add(Plot plot, List<Slice> slices) {
        if (!slices.stream().allMatch(slice -> Double.isFinite(slice.min()) && Double.isFinite(slice.max()))) {
            card.note("No band was proved that could be drawn.");
            return;
        }
        int count = slices.size();
        double holds = holds(slices);
        double[] times = IntStream.rangeClosed(0, count)
                .mapToDouble(k -> k * holds / count)
                .toArray();
        double[] low = new double[count + 1];
        double[] high = new double[count + 1];
        for (int k = 0; k <= count; k++) {
            Slice before = slices.get(Math.max(0, k - 1));
            Slice after = slices.get(Math.min(k, count - 1));
            low[k] = Math.min(before.min(), after.min());
            high[k] = Math.max(before.max(), after.max());
        }
        plot.band("between", new Polyline(times, low), new Polyline(times, high));
    }

    private long holds(List<Slice> slices) {
        return Math.max(
                1,
                Math.round(
                        slices.get(slices.size() - 1).to() / result.model().dt().toDoubleUp()));
    }

    /** Draws a loop until it has settled or shown its worst, and close up where that shows more. */
    void drawLoop() {
        long telling = card.bounds.stream()
                .flatMap(bound -> Stream.concat(
                        bound.witness().stream().map(Witness::sample),
                        peak(bound).stream().map(Analysis.Peak::sample)))
                .reduce(1L, Math::max);
        // An unstable loop never settles, so all its signals are shown until the last violation.
        OptionalLong lastViolation = result.scenarios().values().stream()
                .mapToLong(scenario -> scenario.witness().sample())
                .max();
        boolean growing = result.stability().filter(Stability::isUnstable).isPresent() && lastViolation.isPresent();
        long shown = growing ? Math.max(telling, lastViolation.getAsLong()) : telling;
        long enough = shown + shown / 8 + 1;
        List<Slice> slices = slices(growing ? OptionalLong.of(enough) : OptionalLong.empty());
        if (holds(slices) < telling) {
            slices = slices(OptionalLong.of(enough));
        }
        long holds = holds(slices);
        Optional<WitnessTrace> replay = card.scenario().map(scenario -> new WitnessTrace(scenario, card.signal));

        Plot whole = plot(PlotFrame.WIDE, 0, (double) holds);
        add(whole, slices);
        replay.ifPresent(witness -> addWitness(whole, witness, 0, holds <= MOST_INSTANTS));
        addPeaks(whole, holds);
        boolean all = result.model().holds().equals(OptionalLong.of(holds));
        card.add(whole, (all ? "All " : "The first ") + Decimals.count(holds) + (holds == 1 ? " hold" : " holds"));

        if (replay.isPresent()) {
            double last = (double) card.witness().orElseThrow().sample();
            double first = Math.max(0, last - WitnessTrace.LAST_HOLDS);
            Plot near = plot(PlotFrame.NARROW, first, last);
            addWitness(near, replay.get(), first, true);
            card.add(near, "The witness, up to its violation in hold " + Decimals.count((long) last));
        } else {
            long first = Math.min(holds, holds > 2 * FIRST_HOLDS ? FIRST_HOLDS : WitnessTrace.LAST_HOLDS);
            Plot start = plot(PlotFrame.NARROW, 0, (double) first);
            add(start, slices(OptionalLong.of(first)));
            addPeaks(start, first);
            card.add(start, "The first " + first + (first == 1 ? " hold" : " holds"));
        }
    }

    private Optional<Analysis.Peak> peak(Bound bound) {
        return result.peak(bound.finding().constraint());
    }

    private Plot plot(int width, double from, double to) {
        Plot plot =
                card.plot(PlotFrame.ofTime(width, from, to, result.model().dt().toDoubleUp()));
        if (to - from <= MOST_INSTANTS) {
            plot.instants();
        }
        return plot;
    }

    private void addWitness(Plot plot, WitnessTrace replay, double from, boolean withInstants) {
        Polyline curve = replay.curve();
        int last = curve.size() - 1;
        plot.lines(List.of(curve.part(curve.indexAt(from * (1 - 1e-12)), last)), false);
        plot.dots("samples", withInstants ? replay.instants(from * (1 - 1e-12)) : List.of());
        plot.keepLabelsAwayFrom(curve.times()[last]);
        plot.dots("marks", List.of(curve.part(last, last)));
    }

    private void addPeaks(Plot plot, long holds) {
        for (Bound bound : card.bounds) {
            peak(bound)
                    .filter(peak -> bound.isViolated() && peak.sample() <= holds)
                    .ifPresent(peak -> plot.witness(peak.sample() - 1 + card.figures.fraction(peak.time()), bound));
        }
    }
}
