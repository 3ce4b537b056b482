package io.github.intersample.files.log;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a row of units or other notes under the header from a sample, however damaged. */
final class Notes {
    private static final Pattern LIKE_A_VALUE = Pattern.compile("(?is)[-+\u2212]?(?:\\.?\\d.*|inf|infinity|nan)|#.*");
    private static final Pattern UNIT =
            Pattern.compile("(?i)1|1/\\p{L}.*|[\\[(].*|[^\\d#]{1,3}|.*[/^].*|volts?|amps?|seconds?");

    private Notes() {}

    static boolean isNote(Header header, List<String> cells) {
        List<String> signals = Arrays.stream(header.columns())
                .mapToObj(column -> column < cells.size() ? cells.get(column) : "")
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (signals.isEmpty()) {
            // A row with nothing but its time is a sample whose values are missing.
            return !cells.isEmpty() && cells.stream().noneMatch(Notes::isValue);
        }
        if (signals.stream().noneMatch(Notes::isValue)) {
            // An instrument writes OVLD or ERR for a value, but then still gives the time.
            return header.otherColumns().limit(1).noneMatch(column -> column == 0 && isValue(cells.get(0)));
        }
        // A quantity without a dimension has the unit 1.
        return signals.stream()
                        .allMatch(cell -> UNIT.matcher(cell).matches() && (cell.startsWith("1") || !isValue(cell)))
                && signals.stream().noneMatch(cell -> CellText.isNumber(cell) && !cell.equals("1"))
                && signals.stream().anyMatch(cell -> !cell.equals("1"));
    }

    private static boolean isValue(String cell) {
        return !cell.isEmpty()
                && (CellText.isNoValue(cell) || LIKE_A_VALUE.matcher(cell).matches());
    }
}
