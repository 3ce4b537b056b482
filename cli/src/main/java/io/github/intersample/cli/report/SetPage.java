package io.github.intersample.cli.report;

import static io.github.intersample.cli.report.Html.element;
import static io.github.intersample.cli.report.Html.text;

import io.github.intersample.cli.rows.RowTable;
import io.github.intersample.cli.rows.RowsText;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.Warning;
import io.github.intersample.proofs.floating.Dense;
import io.github.intersample.proofs.linear.LinearProgram;
import io.github.intersample.proofs.linear.LinearProgram.Optimum;
import io.github.intersample.proofs.tighten.Invariance.InvariantSet;
import io.github.intersample.proofs.tighten.Tightening.Tightened;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The report of an invariant set: the set within that of the samples alone, in the plane or in slices, and its rows. */
public final class SetPage {
    private static final int MOST_SLICES = 6;
    private static final int MOST_ROWS = 1000;
    private static final int HEIGHT = 340;
    private static final int BOTTOM = 38;
    private static final int TOP = 20;

    /** How many orders of magnitude the set may reach beyond its nearest row. */
    private static final double REACH = 1e6;

    /** Both sets in the plane of two columns. */
    private record Plane(int across, int up, Section safe, Optional<Section> sampled) {
        double kept() {
            return sampled.map(outer -> safe.area() / outer.area()).orElse(1.0);
        }
    }

    private final InvariantSet set;
    private final RowTable table;
    private final double[][] rows;
    private final double[] limits;
    private final double[] point;

    private SetPage(InvariantSet set, ProblemFile file) {
        this.set = set;
        table = RowTable.of(set, file);
        rows = Tightened.nearest(set.h());
        limits = Tightened.nearest(set.b());
        point = Arrays.stream(limits).allMatch(limit -> limit > 0)
                ? new double[set.h().cols()]
                : middle();
    }

    /** Returns the page. */
    public static String html(InvariantSet set, ProblemFile file, List<Warning> warnings) {
        var page = new SetPage(set, file);
        String verdict = element(
                "div class=\"verdict safe\"",
                text("strong", "INVARIANT")
                        + element(
                                "div",
                                text("p", RowsText.promise(set) + ".")
                                        + Page.paragraphs("p class=\"note\"", RowsText.remarks(set).stream())));
        return Page.document(
                file,
                "invariant set",
                verdict,
                warnings,
                text("h2", "The set") + page.drawings(),
                text("h2", "Constraints") + table(RowsText.summary(page.table)),
                element(
                        "details",
                        text("summary", set.rows() > MOST_ROWS ? "The first 1,000 rows" : "The rows")
                                + table(RowsText.listing(page.table))));
    }

    /** Returns the mean of the set's extreme points along each column. */
    private double[] middle() {
        int size = set.h().cols();
        double[] sizes = IntStream.range(0, size)
                .mapToDouble(j -> IntStream.range(0, rows.length)
                        .mapToDouble(i -> Math.abs(limits[i] / rows[i][j]))
                        .filter(reach -> reach > 0 && Double.isFinite(reach))
                        .min()
                        .orElse(1))
                .toArray();
        var program = new LinearProgram<Integer>(sizes, REACH);
        IntStream.range(0, rows.length).forEach(i -> program.add(i, rows[i], limits[i]));
        int[] read = IntStream.range(0, size)
                .filter(j -> Arrays.stream(rows).anyMatch(row -> row[j] != 0))
                .toArray();
        double[] middle = new double[size];
        for (int side = 0; side < 2 * read.length; side++) {
            double[] axis = new double[size];
            axis[read[side / 2]] = side % 2 == 0 ? -1 : 1;
            Optimum<Integer> extreme = program.maximize(axis);
            Arrays.stream(read).forEach(j -> middle[j] += extreme.at(j) / (2 * read.length));
        }
        return middle;
    }

    private String drawings() {
        int[] bounded = IntStream.range(0, point.length)
                .filter(j -> {
                    double width = Section.width(rows, limits, point, j);
                    return width > 0 && Double.isFinite(width);
                })
                .toArray();
        Optional<double[][]> outerRows = set.samplesOnly().map(sampled -> Tightened.nearest(sampled.h()));
        Optional<double[]> outerLimits = set.samplesOnly().map(sampled -> Tightened.nearest(sampled.b()));
        List<Plane> planes = Arrays.stream(bounded)
                .boxed()
                .flatMap(across -> Arrays.stream(bounded)
                        .filter(up -> up > across)
                        .mapToObj(up -> new Plane(
                                across,
                                up,
                                Section.of(rows, limits, point, across, up),
                                outerRows
                                        .map(outer -> Section.of(outer, outerLimits.orElseThrow(), point, across, up))
                                        .filter(outer -> outer.area() > 0))))
                .filter(plane -> plane.safe.area() > 0)
                .sorted(Comparator.comparingDouble(Plane::kept))
                .limit(MOST_SLICES)
                .toList();
        if (planes.isEmpty()) {
            return text("p class=\"blank\"", "The set has no two bounded components to draw. Its rows are below.");
        }
        return element(
                        "p class=\"legend\"",
                        element("span", "<i class=\"between\"></i>safe at every instant")
                                + (outerRows.isEmpty()
                                        ? ""
                                        : element("span", "<i class=\"allowed\"></i>allowed by the samples alone")))
                + element("div class=\"cards\"", planes.stream().map(this::card).collect(Collectors.joining()))
                + (bounded.length > 2 ? text("p class=\"note\"", slicesNote(bounded)) : "");
    }

    private String slicesNote(int[] columns) {
        return "These are the slices that lose most. They pass through "
                + (Dense.largest(point) == 0
                        ? "the origin"
                        : Arrays.stream(columns)
                                .mapToObj(j -> table.names().get(j) + " = "
                                        + Axis.label(new BigDecimal(point[j], new MathContext(3))))
                                .collect(Collectors.joining(", ")))
                + ".";
    }

    private String card(Plane plane) {
        String across = table.names().get(plane.across);
        String up = table.names().get(plane.up);
        Section outer = plane.sampled.orElse(plane.safe);
        Axis x = outer.axis(0, PlotFrame.LEFT, PlotFrame.HALF - PlotFrame.RIGHT);
        Axis y = outer.axis(1, HEIGHT - BOTTOM, TOP);
        var svg = new Svg(PlotFrame.HALF, HEIGHT, "The set in the plane of " + across + " and " + up);
        for (BigDecimal tick : y.ticks(6, 0)) {
            double height = y.pixel(tick.doubleValue());
            svg.line("grid", x.from(), height, x.to(), height);
            svg.text("end", x.from() - 6, height + 4, Axis.label(tick));
        }
        svg.text("", 0, TOP - 8, up);
        new PlotFrame(PlotFrame.HALF, x.min(), x.max(), 1, across, false).label(svg, y.from());
        plane.sampled.ifPresent(sampled -> svg.path("allowed", sampled.path(x, y), ""));
        svg.path("invariant", plane.safe.path(x, y), "");
        String loss = String.format(Locale.ROOT, "%.1f %% less area", 100 * Math.max(0, 1 - plane.kept()));
        return element(
                "section class=\"card\"",
                element(
                                "header",
                                text("h3", across + " and " + up)
                                        + (plane.sampled.isEmpty() ? "" : text("span class=\"note\"", loss)))
                        + svg);
    }

    private static String table(List<List<String>> lines) {
        String body = IntStream.range(0, Math.min(lines.size(), MOST_ROWS + 1))
                .mapToObj(i -> element("tr", Page.paragraphs(i == 0 ? "th" : "td", lines.get(i).stream())))
                .collect(Collectors.joining("\n"));
        return element("div class=\"scroll\"", element("table class=\"plain\"", body));
    }
}
