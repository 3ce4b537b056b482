package io.github.intersample.files.log;

import io.github.intersample.files.BadInput;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Where a log keeps what. A slot is a component of the sample or, after those, the time. */
final class Layout {
    final String file;
    final Signals signals;
    final Dialect dialect;

    /** The number of cells of a row, without the empty ones that a trailing separator makes. */
    final int cells;

    private final List<String> header;
    private final int[] columns;
    private final int[] slots;

    private Layout(String file, Signals signals, Dialect dialect, List<String> header, int[] columns) {
        this.file = file;
        this.signals = signals;
        this.dialect = dialect;
        this.header = header;
        this.columns = columns;
        cells = header.isEmpty() ? signals.width() : withoutTrailingBlanks(header);
        slots = new int[Math.max(cells, header.size())];
        Arrays.fill(slots, -1);
        for (int slot = 0; slot < columns.length; slot++) {
            slots[columns[slot]] = slot;
        }
    }

    static Layout named(String file, Signals signals, Dialect dialect, Header header) {
        int[] columns = header.columns();
        int used = columns[signals.width()] < 0 ? signals.width() : columns.length;
        return new Layout(file, signals, dialect, header.cells(), Arrays.copyOf(columns, used));
    }

    static Layout positional(String file, Signals signals, Dialect dialect) {
        return new Layout(
                file,
                signals,
                dialect,
                List.of(),
                IntStream.range(0, signals.width()).toArray());
    }

    static int withoutTrailingBlanks(List<String> cells) {
        int count = cells.size();
        while (count > 0 && cells.get(count - 1).isEmpty()) {
            count--;
        }
        return count;
    }

    int slotCount() {
        return columns.length;
    }

    /** Returns the most cells of a row that may hold anything. */
    int mostCells() {
        return slots.length;
    }

    /** Returns the slot that a column fills, or -1. */
    int slot(int column) {
        return column < slots.length ? slots[column] : -1;
    }

    boolean hasTime() {
        return columns.length > signals.width();
    }

    /** Tells whether a slot may be unreadable: a column named "time" often holds dates, and only t is reserved. */
    boolean isOptional(int slot) {
        return slot == signals.width()
                && header.get(columns[slot]).toLowerCase(Locale.ROOT).startsWith("time");
    }

    String place(long line, int slot) {
        String name = header.isEmpty() ? signals.name(slot) : header.get(columns[slot]);
        return file + ", line " + line + ", column " + (columns[slot] + 1) + " (" + name + ")";
    }

    BadInput wrongCellCount(long line, int count) {
        String found = file + ", line " + line + ": the row has " + count + (count == 1 ? " cell" : " cells");
        if (header.isEmpty()) {
            return new BadInput(found + ", but a log without a header has exactly the " + cells + " of "
                    + signals.example() + "; name any other columns in a header, and start a title with #");
        }
        boolean commas = dialect == Dialect.COMMA && count > cells;
        return new BadInput(found + ", but the header has " + cells
                + (commas ? "; with decimal commas, part the cells by semicolons" : ""));
    }
}
