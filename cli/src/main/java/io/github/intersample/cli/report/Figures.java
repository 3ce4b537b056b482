package io.github.intersample.cli.report;

import io.github.intersample.cli.output.Result;
import io.github.intersample.cli.output.Signal;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Verifier;
import java.util.List;
import java.util.Map;

/** What the plots of one page share: the verifier, the digest of the log and the numbering. */
final class Figures {
    private final Result result;
    private final Verifier verifier;
    private final Tracer tracer;
    private final Map<Signal, Traces> followed;
    private final Digest log;
    private int drawn;

    Figures(Result result, Verifier verifier, Tracer tracer, Map<Signal, Traces> followed, Digest log) {
        this.result = result;
        this.verifier = verifier;
        this.tracer = tracer;
        this.followed = followed;
        this.log = log;
    }

    /** Draws a signal. The most telling of its bounds comes first. */
    Card draw(Signal signal, List<Bound> bounds) {
        var card = new Card(this, signal, bounds);
        if (result.source() == Result.Source.LOG) {
            LogFigures.draw(card, log);
        } else if (result.isLoop()) {
            BandFigures.ofOwnSamples(card).drawLoop();
        } else {
            HoldFigures.drawOwnSamples(card);
        }
        return card;
    }

    Result result() {
        return result;
    }

    Verifier verifier() {
        return verifier;
    }

    Tracer tracer() {
        return tracer;
    }

    boolean isUncertain() {
        return result.model().isUncertain();
    }

    boolean isDisturbed() {
        return result.model().disturbance().isPresent();
    }

    String nextId() {
        return "plot" + ++drawn;
    }

    boolean wasResolvedAlongTheLog(Signal signal) {
        Traces known = followed.get(signal);
        return known == null || known.isResolved();
    }

    /** Returns a time as a fraction of the hold. */
    double fraction(Rational time) {
        return time.div(result.model().dt()).toDoubleDown();
    }

    PlotFrame frame(int width, double from, double to) {
        return PlotFrame.ofHold(width, from, to, result.model().dt().toDoubleUp());
    }
}
