package io.github.intersample.cli.report;

import static io.github.intersample.cli.output.VerifyJson.word;
import static io.github.intersample.cli.report.Html.element;
import static io.github.intersample.cli.report.Html.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.intersample.cli.output.Result;
import io.github.intersample.cli.output.Signal;
import io.github.intersample.cli.output.Wording;
import io.github.intersample.cli.output.Wording.Row;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.Warning;
import io.github.intersample.files.text.Decimals;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out the page: the verdict, the table of constraints, the plots and the assumptions. */
final class Page {
    static final int MOST_PLOTS = 24;
    private static final int OPEN_ROWS = 20;
    private static final int MOST_ROWS = 1000;

    private final Result result;
    private final ProblemFile file;
    private final Wording wording;
    private final List<Row> rows;
    private final String samples;
    private final List<Warning> warnings;

    Page(Result result, String samples, List<Warning> warnings) {
        this.result = result;
        this.samples = samples;
        this.warnings = warnings;
        file = result.file();
        wording = new Wording(result);
        rows = Stream.of(Outcome.VIOLATED, Outcome.UNDECIDED, Outcome.SAFE)
                .flatMap(outcome -> wording.rows(outcome, Integer.MAX_VALUE).stream())
                .toList();
    }

    String html(List<Signal> signals, Figures figures, Digest log) {
        return document(
                file,
                word(result.summary().outcome()),
                verdict(),
                warnings,
                log.holds() > 1 ? log.verdicts().html() : "",
                text("h2", "Constraints") + table(),
                text("h2", "Signals") + legend(log) + cards(signals, figures),
                text("h2", "What the verdict assumes")
                        + element("ul", paragraphs("li", Assumptions.of(result, samples).stream())));
    }

    /** Returns a whole page about a problem, from a word for its title and the markup of its verdict and its sections. */
    static String document(ProblemFile file, String word, String verdict, List<Warning> warnings, String... sections) {
        String title = file.name().orElse(String.valueOf(file.sources().get(0).getFileName()));
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                """
                + String.join(
                        "\n",
                        text("title", title + ": " + word),
                        element("style", style()) + "\n</head>\n<body>",
                        text("h1", title),
                        paragraphs(
                                "p class=\"lead\"",
                                file.description().orElse("").lines()),
                        verdict,
                        paragraphs(
                                "p class=\"warning\"",
                                warnings.stream().map(warning -> "Warning: " + warning.message() + ".")),
                        String.join("\n", sections),
                        "</body>\n</html>\n");
    }

    private static String style() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String paragraphs(String start, Stream<String> texts) {
        return texts.map(text -> text(start, text)).collect(Collectors.joining());
    }

    private String verdict() {
        Outcome outcome = result.summary().outcome();
        String sentence = wording.headline();
        return element(
                "div class=\"verdict " + word(outcome) + "\"",
                text("strong", outcome.name())
                        + element(
                                "div",
                                text("p", Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1) + ".")
                                        + paragraphs(
                                                "p class=\"note\"",
                                                Stream.concat(
                                                        wording.provisos().stream(),
                                                        wording.remarks().stream()
                                                                .map(remark -> String.join(" ", remark))))));
    }

    private String table() {
        int shown = Math.min(rows.size(), MOST_ROWS);
        if (shown <= OPEN_ROWS) {
            return table(rows);
        }
        String rest =
                text("summary", Decimals.count(shown - OPEN_ROWS) + " more") + table(rows.subList(OPEN_ROWS, shown));
        return table(rows.subList(0, OPEN_ROWS))
                + element("details", rest)
                + (shown < rows.size()
                        ? text("p class=\"note\"", "--json lists all " + Decimals.count(rows.size()) + ".")
                        : "");
    }

    private static String table(List<Row> rows) {
        var markup = new StringBuilder(element(
                "tr", paragraphs("th", Stream.of("Verdict", "Constraint", "Key", "Worst value", "Distance", "Where"))));
        for (Row row : rows) {
            Outcome outcome = row.finding().verdict().outcome();
            String distance = row.amount();
            if (!distance.isEmpty() && Character.isDigit(distance.charAt(0))) {
                distance = (outcome == Outcome.VIOLATED ? "over by " : "margin ") + distance;
            }
            String cells = paragraphs(
                    "td",
                    Stream.of(row.inequality(), row.finding().constraint().name(), row.worst(), distance, row.where()));
            markup.append('\n').append(element("tr", element("td", badge(outcome)) + cells));
        }
        return element("div class=\"scroll\"", element("table", markup));
    }

    private static String badge(Outcome outcome) {
        return text("span class=\"badge " + word(outcome) + "\"", word(outcome));
    }

    private String legend(Digest log) {
        Model model = result.model();
        boolean isLog = result.source() == Result.Source.LOG;
        boolean open = model.isUncertain() || model.disturbance().isPresent();
        boolean band = !isLog && (open || result.isLoop() || result.source() == Result.Source.BOX);
        boolean violated = result.summary().violated() > 0;
        var keys = new StringBuilder(band ? key("between", "proved band") : "");
        keys.append(violated || !band ? key("trace", band ? "witness" : "trajectory") + key("samples", "sample") : "");
        keys.append(result.isLoop() ? key("instant", "sampling instant") : "");
        keys.append(
                isLog && log.allHolds().isEmpty()
                        ? key("sampled", "range of the samples") + key("between", "range between them")
                        : "");
        keys.append(key("bound", "bound"));
        keys.append(violated ? key("marks", "violation") + key("worst", "proved worst point") : "");
        keys.append(isLog && open ? key("proved", "nothing goes beyond") : "");
        String note = band
                ? "The verdict, the table and the bands are proved: whatever the start, the signals and the plant, a signal stays in its band."
                : "The verdict and the table are proved. The curves illustrate them, in floating point"
                        + (open
                                ? " and, unless a caption says otherwise, for the undisturbed plant at the centre of any intervals."
                                : ".");
        return text("p class=\"note\"", note) + element("p class=\"legend\"", keys);
    }

    private static String key(String style, String meaning) {
        return element("span", text("i class=\"" + style + "\"", "") + Html.escape(meaning));
    }

    /** The signals come in the order of the table, and those without a constraint last. */
    private String cards(List<Signal> signals, Figures figures) {
        Map<Signal, List<Bound>> bounds = new LinkedHashMap<>();
        for (Row row : rows) {
            bounds.computeIfAbsent(Signal.of(row.finding().constraint()), signal -> new ArrayList<>())
                    .add(Bound.of(row.finding(), result));
        }
        signals.forEach(signal -> bounds.putIfAbsent(signal, List.of()));
        String cards = bounds.entrySet().stream()
                .limit(MOST_PLOTS)
                .map(entry ->
                        figures.draw(entry.getKey(), entry.getValue()).html(heading(entry.getKey(), entry.getValue())))
                .collect(Collectors.joining("\n"));
        String omitted =
                "These are the " + MOST_PLOTS + " most critical of " + Decimals.count(bounds.size()) + " signals.";
        return element("div class=\"cards\"", cards)
                + (bounds.size() > MOST_PLOTS ? text("p class=\"note\"", omitted) : "");
    }

    private String heading(Signal signal, List<Bound> bounds) {
        String limits = bounds.stream()
                .sorted((a, b) -> Integer.compare(a.sign(), b.sign()))
                .map(Bound::label)
                .collect(Collectors.joining(", "));
        return element(
                "header",
                text("h3", signal.name(result))
                        + (bounds.isEmpty()
                                ? ""
                                : badge(bounds.get(0).finding().verdict().outcome()))
                        + text("span class=\"note\"", bounds.isEmpty() ? "no constraint" : limits));
    }
}
