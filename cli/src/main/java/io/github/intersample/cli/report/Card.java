package io.github.intersample.cli.report;

import io.github.intersample.cli.output.Signal;
import io.github.intersample.proofs.Scenario;
import io.github.intersample.proofs.Witness;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The plots of one signal, and what a reader should know about them. */
final class Card {
    static final String TOO_FAST = "The signal swings too fast to be drawn in full, so a plot may miss peaks.";

    final Figures figures;
    final Signal signal;
    final List<Bound> bounds;

    private final List<String> plots = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    Card(Figures figures, Signal signal, List<Bound> bounds) {
        this.figures = figures;
        this.signal = signal;
        this.bounds = bounds;
    }

    /** Returns the direction that matters most: that of the first bound, or else upward. */
    int sign() {
        return bounds.isEmpty() ? 1 : bounds.get(0).sign();
    }

    Optional<Witness> witness() {
        return bounds.stream().findFirst().flatMap(Bound::witness);
    }

    Optional<Scenario> scenario() {
        return bounds.stream()
                .findFirst()
                .flatMap(bound -> figures.result().scenario(bound.finding().constraint()));
    }

    /** Returns the signal along each hold. */
    List<Polyline> curves(Tracer tracer, List<LoggedSample> holds) {
        Traces traces = tracer.along(signal, holds);
        if (!traces.isResolved()) {
            note(TOO_FAST);
        }
        return IntStream.range(0, holds.size()).mapToObj(traces::curve).toList();
    }

    Polyline curve(LoggedSample hold) {
        return curves(figures.tracer(), List.of(hold)).get(0);
    }

    Plot plot(PlotFrame frame) {
        return new Plot(frame, bounds);
    }

    void add(Plot plot, String caption) {
        String drawing = plot.html(figures.nextId(), signal.name(figures.result()) + ": " + caption);
        plots.add(Html.element("figure", Html.text("figcaption", caption) + drawing));
    }

    void addBlank(String text) {
        plots.add(Html.text("p class=\"blank\"", text));
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    /** Returns the card under a heading given as markup. */
    String html(String heading) {
        return Html.element(
                plots.size() > 1 ? "section class=\"card pair\"" : "section class=\"card\"",
                heading
                        + String.join("", plots)
                        + (notes.isEmpty() ? "" : Html.text("p class=\"note\"", String.join(" ", notes))));
    }
}
