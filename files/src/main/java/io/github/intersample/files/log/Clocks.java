package io.github.intersample.files.log;

import io.github.intersample.files.log.Clock.Kind;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns that may tell the time, from the header, the notes under it and the first rows. */
final class Clocks {
    private static final int MOST = 8;
    private static final int LONGEST_NAME = 200;

    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)");
    private static final Pattern TIME = Pattern.compile(
            "\\w*time(stamp)?s?|stamp|date|datum|\\w*zeit(stempel)?|temps|tiempo|tempo|tijd|clock|elapsed|epoch|utc|tout|tsim");
    private static final Pattern SHORT_TIME = Pattern.compile("(t|ts|x value|x axis)( \\d+)?|t (x|u|sim|abs|rel|k)|");
    private static final Pattern OTHER_TIME = Pattern.compile(
            ".*(solv|cpu|comp|exec|calc|iter|opt|qp|mpc|next|end|prev|delta|remain|left|cycle|loop|lap|dwell|hold|sampl).*");
    private static final Pattern COUNTER = Pattern.compile(
            "(k|n|i|no|nr|idx|index|step|sample|row|seq|sequence|frame|tick|cycle|scan|count|counter)s?( .*)?");

    private final List<List<String>> notes;
    private final List<List<String>> rows;

    /** Takes the cells of the notes under the header, and of the first rows. */
    Clocks(List<List<String>> notes, List<List<String>> rows) {
        this.notes = notes;
        this.rows = rows;
    }

    /** Returns the likeliest clocks among the columns that hold no signal. */
    List<Clock> find(Header header) {
        boolean beside = header.otherColumns()
                .anyMatch(column -> header.cells().get(column).equals("t"));
        return header.otherColumns()
                .filter(column -> header.cells().get(column).length() <= LONGEST_NAME)
                .mapToObj(column -> judge(column, header.cells().get(column), beside))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(Clock::kind))
                .limit(MOST)
                .toList();
    }

    /** Returns the column that the user has named, with or without its unit. */
    Optional<Clock> named(Header header, String name) {
        List<String> cells = header.cells();
        return IntStream.concat(
                        header.otherColumns().filter(i -> cells.get(i).equals(name)),
                        header.otherColumns()
                                .filter(i -> Header.withoutUnit(cells.get(i)).equalsIgnoreCase(name)))
                .mapToObj(i -> new Clock(i, cells.get(i), Kind.DECLARED, unit(i, cells.get(i))))
                .findFirst();
    }

    /** With {@code beside} there is a column t, and so one named time that does not rise is a duration. */
    private Optional<Clock> judge(int column, String name, boolean beside) {
        double unit = unit(column, name);
        if (name.equals("t")) {
            return Optional.of(new Clock(column, name, Kind.DECLARED, unit));
        }
        double[] times = cells(rows, column).mapToDouble(Clocks::time).toArray();
        double[] steps = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .toArray();
        boolean falling = 8 * Arrays.stream(steps).filter(step -> step < 0).count() > steps.length;
        boolean rising = !falling && Arrays.stream(steps).anyMatch(step -> step > 0);
        List<String> words = words(name);
        String bare = words.stream()
                .filter(word -> !word.equals("in") && Double.isNaN(TimeText.unit(word)))
                .collect(Collectors.joining(" "));
        boolean sure = bare.matches("time( ?stamps?)?( \\d+)?");
        boolean likely = (words.stream().anyMatch(TIME.asMatchPredicate())
                        && !OTHER_TIME.matcher(bare).matches())
                || (SHORT_TIME.matcher(bare).matches() && (!bare.isEmpty() || name.length() > 2));
        // A capital T is as often a temperature.
        likely &= !name.matches("T\\d*\\b.*") || !Double.isNaN(unit);
        if ((sure && times.length > 0 && !(falling && beside))
                || (rising && (likely || cells(rows, column).anyMatch(cell -> cell.contains(":"))))) {
            return Optional.of(new Clock(column, name, Kind.NAMED, unit));
        }
        if (!rising || !isSteady(steps)) {
            return Optional.empty();
        }
        boolean counter = COUNTER.matcher(String.join(" ", words)).matches() || name.isEmpty();
        return Optional.of(new Clock(column, name, counter && median(steps) == 1 ? Kind.COUNTER : Kind.STEADY, unit));
    }

    private static boolean isSteady(double[] steps) {
        double usual = median(steps);
        return usual > 0
                && 2
                                * Arrays.stream(steps)
                                        .filter(step -> Math.abs(step - usual) < usual / 10)
                                        .count()
                        >= steps.length;
    }

    /** Returns the lower median, so that one step and one gap give the step. */
    static double median(double[] values) {
        return Arrays.stream(values)
                .sorted()
                .skip((values.length - 1) / 2)
                .findFirst()
                .orElse(Double.NaN);
    }

    private double unit(int column, String name) {
        if (cells(rows, column).anyMatch(cell -> !CellText.isNumber(cell) && !Double.isNaN(TimeText.seconds(cell)))) {
            return 1;
        }
        return Stream.concat(words(name).stream(), cells(notes, column))
                .mapToDouble(TimeText::unit)
                .filter(unit -> unit > 0)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static List<String> words(String name) {
        return WORD_BREAK
                .splitAsStream(name)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    private static Stream<String> cells(List<List<String>> lines, int column) {
        return lines.stream()
                .filter(line -> column < line.size())
                .map(line -> line.get(column))
                .filter(cell -> !cell.isEmpty());
    }

    private static double time(String cell) {
        double number = DecimalScanner.parse(CellText.plain(cell));
        return Double.isNaN(number) ? TimeText.seconds(cell) : number;
    }
}
