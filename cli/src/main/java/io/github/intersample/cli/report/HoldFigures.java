package io.github.intersample.cli.report;

import io.github.intersample.cli.output.Result;
import io.github.intersample.files.text.Decimals;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Range;
import io.github.intersample.proofs.Witness;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Draws one hold of a signal. */
final class HoldFigures {
    /** A curve of more points than this is a blur in one plot. */
    private static final int CROWDED = 2000;

    private static final int AROUND_THE_PEAK = 100;

    /** A peak earlier than this share of the hold would hide in the axis. */
    private static final double EARLY = 0.02;

    private final Card card;
    private final long number;
    private final Curve curve;
    private final int focus;

    /** Follows the card's witness if it has one, and otherwise this hold. */
    private HoldFigures(Card card, Hold otherwise) {
        this.card = card;
        Optional<Witness> witness = card.witness();
        Hold hold = witness.map(Hold::of).orElse(otherwise);
        Response response = witness.isPresent() && card.figures.isUncertain()
                ? card.figures.response(card.signal, witness.get())
                : card.response;
        number = hold.number();
        curve = response.along(hold.sample());
        focus = witness.map(found -> curve.indexAt(card.figures.fraction(found)))
                .orElse(curve.peak(card.sign()));
        if (!response.isResolved()) {
            card.note(Card.TOO_FAST);
        } else if (missesTheProof()) {
            card.note("Floating point does not follow this plant well: trust the table, not the curve.");
        }
    }

    private boolean missesTheProof() {
        if (card.bounds.isEmpty()
                || (card.figures.isUncertain() && card.witness().isEmpty())) {
            return false;
        }
        Bound bound = card.bounds.get(0);
        double peak = curve.values()[curve.peak(bound.sign())];
        double spread = Math.abs(peak - curve.values()[curve.peak(-bound.sign())]);
        double miss = Math.max(bound.sign() * (bound.reached() - peak), bound.sign() * (peak - bound.unpassed()));
        return miss > 0.02 * Math.max(spread, Math.abs(peak));
    }

    /** Draws the problem's own sample or box over the whole hold, and close up where that shows more. */
    static void drawOwnSamples(Card card, Result result) {
        double[] min = corner(result.file().problem(), Range::min);
        double[] max = corner(result.file().problem(), Range::max);
        Curve low = card.response.overBox(max, min);
        Curve high = card.response.overBox(min, max);
        double[] worst = card.sign() > 0
                ? card.response.corner(high.peak(1), min, max)
                : card.response.corner(low.peak(-1), max, min);
        var hold = new HoldFigures(card, new Hold(1, worst));
        Curve detail = hold.detail();
        boolean zoomed = detail.size() < hold.curve.size();

        Plot whole = card.plot(card.figures.frame(zoomed ? Frame.WIDE : Frame.HALF, hold.curve));
        boolean box = result.source() == Result.Source.BOX;
        if (box) {
            whole.band("between", low, high);
        }
        if (card.figures.isUncertain()) {
            whole.provedReach();
        }
        hold.draw(whole, hold.curve);
        String which = card.bounds.isEmpty() ? "highest" : "worst";
        card.add(whole, (box ? "The whole box, and the line of its " + which + " sample" : "The hold") + hold.plant());
        if (zoomed) {
            hold.drawCloseUp(detail, "Close-up of the " + which + " moment");
        }
    }

    private static double[] corner(Problem problem, Function<Range, Optional<Rational>> end) {
        return Stream.of(problem.x0(), problem.u0())
                .flatMap(box -> box.orElseThrow().ranges().stream())
                .mapToDouble(range -> end.apply(range).orElseThrow().toDoubleDown())
                .toArray();
    }

    /** Draws the worst hold of a log: the witness if there is one, and otherwise this one. */
    static void drawWorstOfLog(Card card, Hold farthest) {
        var hold = new HoldFigures(card, farthest);
        Curve detail = hold.detail();
        hold.drawCloseUp(
                detail,
                (card.bounds.isEmpty() ? "Highest" : "Worst") + " hold: sample " + Decimals.count(hold.number)
                        + (detail.size() < hold.curve.size() ? ", in part" : "")
                        + hold.plant());
    }

    private String plant() {
        return card.figures.isUncertain() && card.witness().isPresent() ? ", for the plant that violates" : "";
    }

    /** Returns the part of the curve in which the worst moment can be made out. */
    private Curve detail() {
        double time = curve.times()[focus];
        if (time > 0 && time < EARLY) {
            Curve start = curve.part(0, curve.indexAt(8 * time));
            if (start.size() <= CROWDED) {
                return start;
            }
        }
        return curve.size() > CROWDED ? curve.part(focus - AROUND_THE_PEAK, focus + AROUND_THE_PEAK) : curve;
    }

    private void drawCloseUp(Curve part, String caption) {
        Plot plot = card.plot(card.figures.frame(Frame.NARROW, part));
        draw(plot, part);
        card.add(plot, caption);
    }

    private void draw(Plot plot, Curve part) {
        plot.lines(List.of(part), false);
        plot.dots(
                "samples",
                Stream.of(0, part.size() - 1)
                        .filter(k -> part.times()[k] == 0 || part.times()[k] == 1)
                        .map(k -> part.part(k, k))
                        .toList());
        for (Bound bound : card.bounds) {
            bound.witness()
                    .filter(witness -> witness.sample() == number)
                    .map(card.figures::fraction)
                    .filter(time -> time >= part.times()[0] && time <= part.times()[part.size() - 1])
                    .ifPresent(time -> plot.witness(time, bound));
        }
    }
}
