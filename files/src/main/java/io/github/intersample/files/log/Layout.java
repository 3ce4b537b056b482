package io.github.intersample.files.log;

import io.github.intersample.files.BadInput;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Where a log keeps what. A slot is a component of the sample or, after those, a clock. */
final class Layout {
    /** LabVIEW and some oscilloscopes name such columns last, and leave them out of most rows. */
    private static final Pattern SELDOM_FILLED = Pattern.compile("(?i)(comment|note|remark)s?|start|increment");

    final String file;
    final Signals signals;
    final Dialect dialect;
    final List<Clock> clocks;

    /** The number of cells of a row, without the empty ones that a trailing separator makes. */
    final int cells;

    private final List<String> header;
    private final int[] columns;
    private final int[] slots;

    private Layout(
            String file, Signals signals, Dialect dialect, List<String> header, int[] columns, List<Clock> clocks) {
        this.clocks = clocks;
        this.file = file;
        this.signals = signals;
        this.dialect = dialect;
        this.header = header;
        this.columns = columns;
        int count = header.isEmpty() ? signals.width() : withoutTrailingBlanks(header);
        int lastUsed = Arrays.stream(columns).max().orElse(0);
        while (count - 1 > lastUsed
                && SELDOM_FILLED.matcher(header.get(count - 1)).matches()) {
            count--;
        }
        cells = count;
        slots = new int[Math.max(cells, header.size())];
        Arrays.fill(slots, -1);
        for (int slot = 0; slot < columns.length; slot++) {
            slots[columns[slot]] = slot;
        }
    }

    static Layout named(String file, Signals signals, Dialect dialect, Header header, List<Clock> clocks) {
        int[] columns = IntStream.concat(
                        Arrays.stream(header.columns()), clocks.stream().mapToInt(Clock::column))
                .toArray();
        return new Layout(file, signals, dialect, header.cells(), columns, clocks);
    }

    static Layout positional(String file, Signals signals, Dialect dialect) {
        return new Layout(
                file,
                signals,
                dialect,
                List.of(),
                IntStream.range(0, signals.width()).toArray(),
                List.of());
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

    /** Tells whether a slot may be unreadable, as a clock may be that was only guessed. */
    boolean isOptional(int slot) {
        return slot >= signals.width() && clocks.get(slot - signals.width()).kind() != Clock.Kind.DECLARED;
    }

    String place(long line, int slot) {
        return file + ", line " + line + ", " + column(slot);
    }

    String column(int slot) {
        String name = header.isEmpty() ? signals.name(slot) : header.get(columns[slot]);
        return "column " + (columns[slot] + 1) + " (" + name + ")";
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
