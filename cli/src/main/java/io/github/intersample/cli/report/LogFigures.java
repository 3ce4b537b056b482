package io.github.intersample.cli.report;

import io.github.intersample.files.text.Decimals;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Draws a signal along a whole log, beside its worst hold. */
final class LogFigures {
    private final Card card;
    private final Digest log;
    private final Plot plot;
    private final List<Polyline> marks = new ArrayList<>();

    private LogFigures(Card card, Digest log) {
        this.card = card;
        this.log = log;
        plot = card.plot(PlotFrame.ofLog(log));
    }

    static void draw(Card card, Digest log) {
        Optional<LoggedSample> farthest = new LogFigures(card, log).drawOverview();
        Optional<LoggedSample> worst = card.witness().map(LoggedSample::of).or(() -> farthest);
        Optional<Polyline> last = finalValue(card, log);
        if (worst.isEmpty()) {
            card.addBlank("There is no hold to show.");
        } else if (worst.get().number() > log.holds()
                || (card.witness().isEmpty() && last.isPresent() && isBeyond(card, last.get(), worst.get()))) {
            card.addBlank("The farthest value is in the last row, which has no input and so no hold.");
        } else {
            HoldFigures.drawWorstOfLog(card, worst.get());
        }
    }

    /** Tells whether the last row is clearly farther out than any hold, which it is not if it follows the model. */
    private static boolean isBeyond(Card card, Polyline last, LoggedSample hold) {
        Polyline curve = card.curve(hold);
        double peak = curve.values()[curve.peak(card.sign())];
        return card.sign() * (last.values()[0] - peak) > 0.01 * Math.abs(peak);
    }

    /** Returns the signal in a last row without inputs, unless it depends on them. */
    private static Optional<Polyline> finalValue(Card card, Digest log) {
        Model model = card.figures.result().model();
        boolean ofStates = card.signal.row(model).nonZeros().stream().allMatch(entry -> entry.col() < model.states());
        return log.finalState()
                .filter(state -> ofStates)
                .map(state -> Polyline.point(
                        (double) state.number(),
                        card.signal.reader(model).applyAsDouble(state.sample(), new double[0])));
    }

    /** Returns the hold that reaches farthest in the card's direction, if that is known. */
    private Optional<LoggedSample> drawOverview() {
        Optional<Reach> low = log.reach(card.signal, -1);
        Optional<Reach> high = log.reach(card.signal, 1);
        if (!log.allHolds().isEmpty()) {
            LoggedSample farthest = drawCurves();
            finish("The whole log");
            return Optional.of(farthest);
        }
        if (low.isEmpty() || high.isEmpty()) {
            card.addBlank("The problem has too many signals for this one to be followed along the log.");
            return Optional.empty();
        }
        drawBands(low.get(), high.get());
        long span = high.get().during.span();
        finish("The whole log: lowest and highest values of "
                + (span == 1 ? "each hold" : "every " + Decimals.count(span) + " holds"));
        return (card.sign() > 0 ? high : low).get().farthestHold();
    }

    private LoggedSample drawCurves() {
        List<Outcome> outcomes = log.verdicts().columns();
        var curves = new ArrayList<Polyline>();
        LoggedSample farthest = log.allHolds().get(0);
        double reach = Double.NEGATIVE_INFINITY;
        List<Polyline> holds = card.curves(card.figures.tracer(), log.allHolds());
        for (LoggedSample hold : log.allHolds()) {
            Polyline curve = holds.get(curves.size()).shifted((double) hold.number());
            if (outcomes.get(curves.size()) == Outcome.VIOLATED) {
                card.bounds.forEach(bound -> mark(bound, curve, curve.peak(bound.sign())));
            }
            double peak = card.sign() * curve.values()[curve.peak(card.sign())];
            if (peak > reach) {
                reach = peak;
                farthest = hold;
            }
            curves.add(curve);
        }
        plot.lines(curves, card.signal.kind() == Constraint.Signal.INPUT);
        plot.dots(curves.size() > 60 ? "samples small" : "samples", curves);
        return farthest;
    }

    private void drawBands(Reach low, Reach high) {
        plot.band("between", low.during.curve(-1), high.during.curve(1));
        plot.band("sampled", low.sampled.curve(-1), high.sampled.curve(1));
        for (Bound bound : card.bounds) {
            Polyline peaks = (bound.sign() > 0 ? high : low).violating.curve(bound.sign());
            for (int k = 0; k < peaks.size(); k++) {
                mark(bound, peaks, k);
            }
        }
        if (!card.figures.wasResolvedAlongTheLog(card.signal)) {
            card.note(Card.TOO_FAST);
        }
    }

    private void mark(Bound bound, Polyline curve, int k) {
        if (bound.isPassedBy(curve.values()[k])) {
            marks.add(curve.part(k, k));
        }
    }

    private void finish(String caption) {
        finalValue(card, log).ifPresent(last -> {
            plot.dots("samples", List.of(last));
            card.bounds.forEach(bound -> mark(bound, last, 0));
        });
        plot.dots("marks", marks);
        for (Bound bound : card.bounds) {
            bound.witness()
                    .ifPresent(
                            witness -> plot.witness(witness.sample() + card.figures.fraction(witness.time()), bound));
        }
        if (card.figures.isUncertain() || card.figures.isDisturbed()) {
            plot.provedReach();
        }
        card.add(plot, caption);
    }
}
