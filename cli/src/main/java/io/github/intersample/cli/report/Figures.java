package io.github.intersample.cli.report;

import io.github.intersample.cli.output.Result;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.proofs.Witness;
import java.util.List;
import java.util.Map;

/** What the plots of one page share: the plant's flow, the digest of the log and the numbering. */
final class Figures {
    private final Result result;
    private final Flow flow;
    private final Map<Signal, Response> followed;
    private final Digest log;
    private final int mostTimes;
    private int drawn;

    Figures(Result result, Flow flow, Map<Signal, Response> followed, Digest log, int plots) {
        this.result = result;
        this.flow = flow;
        this.followed = followed;
        this.log = log;
        mostTimes = flow.affordableTimes(plots, 1);
    }

    /** Draws a signal. The most telling of its bounds comes first. */
    Card draw(Signal signal, List<Bound> bounds) {
        var card = new Card(this, signal, bounds);
        if (result.source() == Result.Source.LOG) {
            LogFigures.draw(card, log);
        } else {
            HoldFigures.drawOwnSamples(card, result);
        }
        return card;
    }

    Result result() {
        return result;
    }

    ProblemFile file() {
        return result.file();
    }

    boolean isUncertain() {
        return file().problem().plant().isUncertain();
    }

    String nextId() {
        return "plot" + ++drawn;
    }

    Response response(Signal signal) {
        Response known = followed.get(signal);
        return known != null && known.isResolved() ? known : new Response(flow, signal.row(file()), mostTimes);
    }

    /** Returns the response of the member of an uncertain plant that a witness names. */
    Response response(Signal signal, Witness witness) {
        return new Response(new Flow(witness.plant(), file().problem().dt()), signal.row(file()), mostTimes);
    }

    boolean wasResolvedAlongTheLog(Signal signal) {
        Response known = followed.get(signal);
        return known == null || known.isResolved();
    }

    /** Returns a witness's time as a fraction of the hold. */
    double fraction(Witness witness) {
        return witness.time().div(file().problem().dt()).toDoubleDown();
    }

    Frame frame(int width, Curve curve) {
        return Frame.ofHold(
                width,
                curve.times()[0],
                curve.times()[curve.size() - 1],
                file().problem().dt().toDoubleUp());
    }
}
