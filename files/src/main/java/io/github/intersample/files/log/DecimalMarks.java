package io.github.intersample.files.log;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.text.Messages;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps a thousands separator from being read as a decimal mark: a log uses one mark, and must show what it means. */
final class DecimalMarks {
    private static final Pattern GROUPED = Pattern.compile("[^\\d,]*[1-9]\\d{0,2},\\d{3}\"?");

    private record Sighting(String place, long line, String cell) {}

    private @Nullable Sighting point;
    private @Nullable Sighting comma;
    private boolean commaIsDecimal;

    boolean hasPoint() {
        return point != null;
    }

    void sawPoint(BlockText text, int row, int slot) {
        if (point == null) {
            point = new Sighting(text.place(row, slot), text.line(row), text.cell(row, slot));
            requireOneMark(point);
        }
    }

    void sawComma(BlockText text, int row, int slot) {
        if (comma == null) {
            comma = new Sighting(text.place(row, slot), text.line(row), text.cell(row, slot));
            requireOneMark(comma);
        }
        commaIsDecimal = commaIsDecimal
                || text.layout.dialect == Dialect.SEMICOLON
                || !GROUPED.matcher(text.cell(row, slot)).matches();
    }

    /** Adds what later rows showed. */
    void add(DecimalMarks later) {
        point = point == null ? later.point : point;
        comma = comma == null ? later.comma : comma;
        commaIsDecimal |= later.commaIsDecimal;
        Sighting newest = later.point == null ? later.comma : later.point;
        if (newest != null) {
            requireOneMark(newest);
        }
    }

    private void requireOneMark(Sighting newest) {
        if (point != null && comma != null) {
            Sighting other = newest.equals(point) ? comma : point;
            throw new BadInput(newest.place + ": " + Messages.quote(newest.cell) + " and " + Messages.quote(other.cell)
                    + " on line " + other.line
                    + " mix points and commas; use one decimal mark and no thousands separator");
        }
    }

    /** Refuses a whole log in which every comma could as well group thousands. */
    void requireClear() {
        if (comma != null && !commaIsDecimal) {
            throw new BadInput(comma.place + ": the comma in " + Messages.quote(comma.cell) + " could mark decimals or"
                    + " thousands; use decimal points and no thousands separator, or part the cells by semicolons");
        }
    }
}
