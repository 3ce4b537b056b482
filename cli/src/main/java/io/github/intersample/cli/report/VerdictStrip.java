package io.github.intersample.cli.report;

import io.github.intersample.cli.output.VerifyJson;
import io.github.intersample.proofs.Outcome;
import java.util.Arrays;
import java.util.List;

/** The proved outcome of each sample, as a bar along the log. A column shows the worst outcome in it. */
final class VerdictStrip {
    private static final int HEIGHT = 18;
    private static final List<Outcome> RANKED = List.of(Outcome.SAFE, Outcome.UNDECIDED, Outcome.VIOLATED);

    private final Peaks ranks = new Peaks();

    void add(long index, Outcome outcome) {
        ranks.add(index, RANKED.indexOf(outcome));
    }

    void add(VerdictStrip later) {
        ranks.add(later.ranks);
    }

    /** Returns the worst outcome in each column, which for a short log is each sample's own. */
    List<Outcome> columns() {
        return Arrays.stream(ranks.curve(1).values())
                .mapToObj(rank -> RANKED.get((int) rank))
                .toList();
    }

    String html() {
        var frame = new PlotFrame(
                PlotFrame.WIDE + PlotFrame.NARROW, 1, ranks.count() + 1, 1, "verdict of each sample", true);
        Axis x = frame.axis();
        List<Outcome> worst = columns();
        var svg = new Svg(frame.width(), HEIGHT + 36, frame.caption());
        for (Outcome outcome : RANKED) {
            var steps = new StringBuilder();
            for (int first = 0, next = 0; first < worst.size(); first = next) {
                while (next < worst.size() && worst.get(next) == worst.get(first)) {
                    next++;
                }
                if (worst.get(first) == outcome) {
                    steps.append('M').append(Svg.point(x.pixel(1.0 + first * ranks.span()), HEIGHT / 2.0));
                    // The last column may hold a single sample of millions, and must still show.
                    steps.append('H').append(Svg.number(x.pixel(1.0 + next * ranks.span())));
                }
            }
            svg.path("strip " + VerifyJson.word(outcome), steps, "");
        }
        frame.label(svg, HEIGHT);
        return svg.toString();
    }
}
