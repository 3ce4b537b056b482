package io.github.intersample.cli.report;

import io.github.intersample.cli.output.Result;
import io.github.intersample.files.text.Decimals;
import io.github.intersample.proofs.Scenario;
import io.github.intersample.proofs.Witness;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Draws one hold of a signal. */
final class HoldFigures {
    /** A curve of more points than this is a blur in one plot. */
    private static final int CROWDED = 4000;

    private static final int AROUND_THE_PEAK = 100;

    /** A peak earlier than this share of the hold would hide in the axis. */
    private static final double EARLY = 0.02;

    private final Card card;
    private final LoggedSample hold;
    private final Polyline curve;
    private final int focus;

    /** Follows the card's witness if it has one, and otherwise this hold. */
    private HoldFigures(Card card, LoggedSample otherwise) {
        this.card = card;
        Optional<Witness> witness = card.witness();
        Optional<Scenario> scenario = card.scenario();
        hold = witness.map(LoggedSample::of).orElse(otherwise);
        if (scenario.isPresent() && card.figures.isDisturbed()) {
            curve = new WitnessTrace(scenario.get(), card.signal).curve();
        } else {
            Tracer tracer = scenario.filter(found -> card.figures.isUncertain())
                    .map(found -> new Tracer(found.member()))
                    .orElseGet(card.figures::tracer);
            curve = card.curves(tracer, List.of(hold)).get(0);
        }
        focus = witness.map(found -> curve.indexAt(card.figures.fraction(found.time())))
                .orElse(curve.peak(card.sign()));
    }

    /** Draws the problem's own sample or box over the whole hold, and close up where that shows more. */
    static void drawOwnSamples(Card card) {
        Result result = card.figures.result();
        boolean box = result.source() == Result.Source.BOX;
        boolean spread = box || card.figures.isUncertain() || card.figures.isDisturbed();
        if (spread && card.witness().isEmpty()) {
            Plot band = card.plot(card.figures.frame(PlotFrame.HALF, 0, 1));
            BandFigures.ofOwnSamples(card).addTo(band);
            card.add(band, box ? "The whole box" : "The hold");
            return;
        }
        var hold = new HoldFigures(card, LoggedSample.ofLowestCorner(result.model()));
        Polyline detail = hold.detail();
        boolean zoomed = detail.size() < hold.curve.size();
        Plot whole = card.plot(card.figures.frame(zoomed ? PlotFrame.WIDE : PlotFrame.HALF, 0, 1));
        if (spread) {
            BandFigures.ofOwnSamples(card).addTo(whole);
        }
        hold.draw(whole, hold.curve);
        card.add(whole, (box ? "The whole box, and the line of its worst sample" : "The hold") + hold.cause());
        if (zoomed) {
            hold.drawCloseUp(detail, "Close-up of the " + (card.bounds.isEmpty() ? "highest" : "worst") + " moment");
        }
    }

    /** Draws the worst hold of a log: the witness if there is one, and otherwise this one. */
    static void drawWorstOfLog(Card card, LoggedSample farthest) {
        var hold = new HoldFigures(card, farthest);
        Polyline detail = hold.detail();
        hold.drawCloseUp(
                detail,
                (card.bounds.isEmpty() ? "Highest" : "Worst") + " hold: sample " + Decimals.count(hold.hold.number())
                        + (detail.size() < hold.curve.size() ? ", in part" : "")
                        + hold.cause());
    }

    private String cause() {
        if (card.scenario().isEmpty() || !(card.figures.isUncertain() || card.figures.isDisturbed())) {
            return "";
        }
        return ", for the " + (card.figures.isUncertain() ? "plant" : "disturbance") + " that violates";
    }

    /** Returns the part of the curve in which the worst moment can be made out. */
    private Polyline detail() {
        double time = curve.times()[focus];
        if (time > 0 && time < EARLY) {
            Polyline start = curve.part(0, curve.indexAt(8 * time));
            if (start.size() <= CROWDED) {
                return start;
            }
        }
        return curve.size() > CROWDED && !card.figures.isDisturbed()
                ? curve.part(focus - AROUND_THE_PEAK, focus + AROUND_THE_PEAK)
                : curve;
    }

    private void drawCloseUp(Polyline part, String caption) {
        double to = part.size() == curve.size() ? 1 : part.times()[part.size() - 1];
        Plot plot = card.plot(card.figures.frame(PlotFrame.NARROW, part.times()[0], to));
        draw(plot, part);
        card.add(plot, caption);
    }

    private void draw(Plot plot, Polyline part) {
        plot.lines(List.of(part), false);
        plot.dots(
                "samples",
                Stream.of(0, part.size() - 1)
                        .filter(k -> part.times()[k] == 0 || part.times()[k] == 1)
                        .map(k -> part.part(k, k))
                        .toList());
        for (Bound bound : card.bounds) {
            bound.witness()
                    .filter(witness -> witness.sample() == hold.number())
                    .map(witness -> card.figures.fraction(witness.time()))
                    .filter(time -> part.size() == curve.size()
                            || (time >= part.times()[0] && time <= part.times()[part.size() - 1]))
                    .ifPresent(time -> plot.witness(time, bound));
        }
    }
}
