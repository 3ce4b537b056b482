package io.github.intersample.files.log;

import io.github.intersample.interval.Rational;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The meaning of one cell's text. */
final class CellText {
    /** The most characters of a number. */
    static final int MAX_LENGTH = 2000;

    private static final Set<String> NO_VALUE = Set.of("", "nan", "na", "n/a", "#n/a", "null", "none");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(?:#*+|[¡¿]?\\p{Lu}[\\p{Lu}0/.]*+[!?]?)");

    private CellText() {}

    /** Tells whether a character is invisible filling: also a stray byte-order mark or DOS's end of file. */
    static boolean isPadding(char c) {
        return c <= ' '
                ? c == ' ' || c == '\t' || c == 0x1A
                : c >= 0xA0 && (c == 0xA0 || c == 0x202F || c == 0x200B || c == 0xFEFF);
    }

    /** Removes padding, and the quotes that CSV does not see behind it. */
    static String trim(String cell) {
        String bare = unpadded(cell);
        boolean quoted = bare.length() >= 2 && bare.startsWith("\"") && bare.endsWith("\"");
        return quoted ? bare.substring(1, bare.length() - 1) : bare;
    }

    static String unpadded(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isPadding(cell.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    /** Tells whether the cell is one of the ways to write that there is no value. */
    static boolean isNoValue(String cell) {
        return NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Tells whether a line starts with a cell such as {@code #DIV/0!}, which makes it a row and no comment. */
    static boolean startsWithSpreadsheetError(String line, Dialect dialect, int cellsPerRow) {
        int end = line.indexOf(dialect.separator());
        boolean isRow = end < 0 ? cellsPerRow == 1 : dialect != Dialect.SPACES || !line.startsWith("##");
        String first = end < 0 ? line : line.substring(0, end);
        return isRow && first.length() > 2 && SPREADSHEET_ERROR.matcher(first).matches();
    }

    /**
     * Returns the cell's exact value.
     *
     * @throws NumberFormatException if it has none within the limits
     */
    static Rational exact(String cell) {
        return Rational.parse(plain(cell));
    }

    /** Spells a number as a problem file would. */
    static String plain(String cell) {
        return trim(cell).replace(',', '.').replace('\u2212', '-');
    }

    static long countNumbers(List<String> cells) {
        return cells.stream().filter(CellText::isNumber).count();
    }

    static boolean isNumber(String cell) {
        try {
            exact(cell);
            return true;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
