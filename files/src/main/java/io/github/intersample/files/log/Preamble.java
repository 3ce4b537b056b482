package io.github.intersample.files.log;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.Warning;
import io.github.intersample.files.log.LineSource.Line;
import io.github.intersample.files.text.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells titles, comments and the header from the first row. A line that could be a sample is never skipped. */
final class Preamble {
    private static final int MAX_LINES = 1000;
    private static final int MAX_NOTES = 20;

    /** Enough rows to tell a clock from other columns. */
    private static final int SHOWN_ROWS = 32;

    private static final Pattern LABEL = Pattern.compile("[^\\p{L}\\d]*+\\p{L}");
    private static final Pattern UNIT = Pattern.compile("\\[.*]|\\(.*\\)");

    /** How a log is laid out, and where its rows begin. */
    record Start(Layout layout, Line firstRow) {}

    private record Candidate(Header header, Dialect dialect, Line line, int index) {}

    private final LineSource lines;
    private final String file;
    private final Signals signals;
    private final Optional<String> timeColumn;
    private final Consumer<Warning> warnings;

    Preamble(LineSource lines, String file, Signals signals, Optional<String> timeColumn, Consumer<Warning> warnings) {
        this.timeColumn = timeColumn;
        this.lines = lines;
        this.file = file;
        this.signals = signals;
        this.warnings = warnings;
    }

    Start read() throws IOException {
        Candidate best = null;
        var before = new ArrayList<Line>();
        for (int i = 0; i < MAX_LINES; i++) {
            Line line = lines.get(i);
            if (line == null) {
                break;
            }
            before.add(line);
            Candidate candidate = asHeader(line, i);
            if (candidate != null && (best == null || replaces(candidate, best))) {
                best = candidate;
            }
            boolean complete = candidate != null && candidate.header.fault().isEmpty();
            // Below a header, only comments and a better header may come before the rows.
            boolean afterHeader = best != null && best.header.fault().isEmpty();
            if (!complete && !isComment(line) && (afterHeader || mayBeSample(line))) {
                break;
            }
        }
        return best == null ? withoutHeader(before) : withHeader(best);
    }

    /** An instrument's settings hold numbers too, but each follows a label. */
    private boolean mayBeSample(Line line) {
        return mostNumbers(line) >= signals.width()
                && !LABEL.matcher(line.text()).lookingAt();
    }

    private boolean replaces(Candidate later, Candidate earlier) {
        boolean complete = later.header.fault().isEmpty();
        if (isComment(later.line) != isComment(earlier.line)) {
            return isComment(earlier.line);
        }
        return complete || (earlier.header.fault().isPresent() && later.header.matches() >= earlier.header.matches());
    }

    /** Returns the line's best reading as a header, if it names every signal or is mostly such names. */
    private @Nullable Candidate asHeader(Line line, int index) {
        Candidate best = null;
        for (Dialect dialect : Dialect.values()) {
            var header = new Header(names(line, dialect), signals);
            if (header.fault().isEmpty()) {
                return new Candidate(header, dialect, line, index);
            }
            int matches = header.matches();
            int others = Layout.withoutTrailingBlanks(header.cells()) - matches;
            boolean likely = (isComment(line) || dialect == Dialect.SPACES)
                    ? matches > Math.max(others, 1)
                    : matches > 1 || (matches == 1 && others == 0);
            if (likely && (best == null || matches > best.header.matches())) {
                best = new Candidate(header, dialect, line, index);
            }
        }
        return best;
    }

    private Start withHeader(Candidate found) throws IOException {
        requireComplete(found.header, found.line);
        if (!found.header.beyondThePlant().isEmpty()) {
            warn(
                    "column_ignored",
                    file + ": the column " + found.header.beyondThePlant().get(0)
                            + " is ignored, because the plant has only " + signals.example());
        }
        int index = found.index + 1;
        Line below = lines.get(index);
        Line row = below;
        var notes = new ArrayList<List<String>>();
        while (row != null
                && (isComment(row)
                        || (notes.size() < MAX_NOTES
                                && !opensQuote(row)
                                && Notes.isNote(found.header, found.dialect.split(uncommented(row)))))) {
            boolean note = !isComment(row);
            notes.add(found.dialect.split(uncommented(row)));
            row = lines.get(++index);
            below = note ? row : below;
        }
        if (below == null || row == null) {
            throw noSample(file);
        }
        // numpy.savetxt writes the header as given, whatever parts the cells below it.
        int cells = Layout.withoutTrailingBlanks(found.header.cells());
        Dialect dialect = found.dialect;
        if (dialect.split(row.text()).size() < cells || dialect == Dialect.TAB) {
            Dialect fitting = fitting(row, cells);
            dialect = fitting == null ? dialect : fitting;
        }
        var rows = new ArrayList<List<String>>();
        for (Line next = row; next != null && rows.size() < SHOWN_ROWS; next = lines.peek(++index)) {
            if (!isComment(next)) {
                rows.add(dialect.split(next.text()));
            }
        }
        var clocks = new Clocks(notes, rows);
        List<Clock> chosen = timeColumn.isEmpty()
                ? clocks.find(found.header)
                : List.of(clocks.named(found.header, timeColumn.get()).orElseThrow(this::noTimeColumn));
        return new Start(Layout.named(file, signals, dialect, found.header, chosen), below);
    }

    /** Such a line runs on into the next, which is for the reader of rows to judge. */
    private static boolean opensQuote(Line line) {
        return line.text().chars().filter(c -> c == '"').count() % 2 == 1;
    }

    private BadInput noTimeColumn() {
        return new BadInput(file + ": no header names a time column " + Messages.quote(timeColumn.orElseThrow())
                + " beside the states and inputs");
    }

    private void warn(String code, String message) {
        warnings.accept(new Warning(code, message));
    }

    private Start withoutHeader(List<Line> before) {
        int first = 0;
        while (first < before.size() && (isComment(before.get(first)) || mostNumbers(before.get(first)) == 0)) {
            first++;
        }
        if (first == before.size()) {
            before.forEach(line -> requireTitle(line, Dialect.COMMA, signals.width()));
            throw first == MAX_LINES
                    ? new BadInput(file + ": there is neither a header nor a sample in the first 1,000 lines")
                    : noSample(file);
        }
        Line row = before.get(first);
        Dialect fitting = fitting(row, signals.width());
        Dialect dialect = fitting == null ? likeliest(row) : fitting;
        List<String> cells = dialect.split(row.text());
        before.subList(0, first).forEach(line -> requireTitle(line, dialect, Layout.withoutTrailingBlanks(cells)));
        if (cells.size() > 1
                && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i)))) {
            warn(
                    "header",
                    file + ", line " + row.number() + " is read as a sample; if it numbers the columns, replace it by "
                            + signals.example());
        }
        if (timeColumn.isPresent()) {
            throw noTimeColumn();
        }
        return new Start(Layout.positional(file, signals, dialect), row);
    }

    /** Never passes in silence over a line that may name the columns: its names may give another order. */
    private void requireTitle(Line line, Dialect rowDialect, int rowCells) {
        boolean comment = isComment(line);
        for (Dialect dialect : Dialect.values()) {
            List<String> cells = names(line, dialect);
            boolean words = dialect == Dialect.SPACES;
            long names = cells.stream().filter(cell -> !cell.isEmpty()).count();
            boolean likeARow = words
                    ? names == rowCells || dialect.split(uncommented(line)).size() == rowCells
                    : names >= Math.min(rowCells, signals.width());
            if (likeARow && !comment && (!words || rowDialect == Dialect.SPACES)) {
                requireComplete(new Header(cells, signals), line);
            } else if (rowCells > 1 && (words || names > 1) && (likeARow || (!comment && names > rowCells))) {
                warn(
                        "header",
                        file + ", line " + line.number() + " is taken for a " + (comment ? "comment" : "title")
                                + ", and the columns for " + signals.example()
                                + " in this order; to be sure of it, put that header above the rows");
                return;
            }
        }
    }

    private void requireComplete(Header header, Line line) {
        if (header.fault().isPresent()) {
            throw new BadInput(
                    file + ", line " + line.number() + ": " + header.fault().get());
        }
    }

    private static BadInput noSample(String file) {
        return new BadInput(file + ": the log has no sample");
    }

    /** Returns the dialect in which the line is exactly so many numbers. */
    private static @Nullable Dialect fitting(Line line, int count) {
        for (Dialect dialect : Dialect.values()) {
            List<String> cells = dialect.split(line.text());
            if (Layout.withoutTrailingBlanks(cells) == count && CellText.countNumbers(cells) == count) {
                return dialect;
            }
        }
        return null;
    }

    /** Returns the dialect in which a row that fits none gets the most telling error. */
    private static Dialect likeliest(Line line) {
        for (Dialect dialect : List.of(Dialect.SEMICOLON, Dialect.TAB, Dialect.BAR, Dialect.COMMA, Dialect.SPACES)) {
            if (CellText.countNumbers(dialect.split(line.text())) > 0) {
                return dialect;
            }
        }
        return Dialect.COMMA;
    }

    private static long mostNumbers(Line line) {
        long most = 0;
        for (Dialect dialect : Dialect.values()) {
            most = Math.max(most, CellText.countNumbers(dialect.split(line.text())));
        }
        return most;
    }

    private boolean isComment(Line line) {
        String text = line.text().stripLeading();
        for (Dialect dialect : Dialect.values()) {
            if (text.startsWith("#") && CellText.startsWithSpreadsheetError(text, dialect, signals.width())) {
                return signals.width() > 1 && mostNumbers(line) == 0;
            }
        }
        return text.startsWith("#") || text.startsWith("%");
    }

    /** Returns the cells of a line as a header. Among words, a unit in brackets is no column of its own. */
    private List<String> names(Line line, Dialect dialect) {
        return dialect.split(uncommented(line)).stream()
                .filter(cell -> dialect != Dialect.SPACES || !isUnit(cell))
                .toList();
    }

    /** A chemist may well name a state {@code [A]}. */
    private boolean isUnit(String word) {
        return UNIT.matcher(word).matches()
                && IntStream.range(0, signals.width()).mapToObj(signals::name).noneMatch(word::equalsIgnoreCase);
    }

    private String uncommented(Line line) {
        return isComment(line) ? line.text().replaceFirst("^\\s*+[#%]++ *+", "") : line.text();
    }
}
