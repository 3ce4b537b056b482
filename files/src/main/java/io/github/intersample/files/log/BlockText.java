package io.github.intersample.files.log;

import io.github.intersample.files.text.TextDecoding;
import java.util.Arrays;

/** The text of the cells that matter in some consecutive rows. One thread fills it, and then hands it over. */
final class BlockText {
    private static final int MAX_ROWS = 8192;
    private static final int MAX_CELLS = 1 << 17;
    private static final int MAX_BYTES = 1 << 21;

    /** No character takes more than three bytes. */
    private static final int MAX_CELL_BYTES = 3 * (CellText.MAX_LENGTH + 1);

    final Layout layout;

    /** The number of the first row's sample, from 1. */
    final long firstNumber;

    private final int slots;
    private final int maxRows;

    private byte[] text;
    private int[] starts;
    private short[] lengths;
    private long[] lines;
    private final double[][] values;
    private int used;
    private int rows;
    private boolean endsWithState;

    BlockText(Layout layout) {
        this(layout, 1, 0, 0);
    }

    private BlockText(Layout layout, long firstNumber, int expectedRows, int expectedBytes) {
        this.layout = layout;
        this.firstNumber = firstNumber;
        slots = layout.slotCount();
        maxRows = Math.max(1, Math.min(MAX_ROWS, MAX_CELLS / slots));
        text = new byte[expectedBytes];
        starts = new int[expectedRows * slots];
        lengths = new short[starts.length];
        lines = new long[expectedRows];
        values = new double[slots][expectedRows];
    }

    /** Returns an empty block for the rows after these. */
    BlockText successor() {
        return new BlockText(layout, firstNumber + rows, rows, used + used / 32);
    }

    void beginRow() {
        if (rows == lines.length) {
            lines = Arrays.copyOf(lines, Math.max(Math.min(16, maxRows), 2 * rows));
            starts = Arrays.copyOf(starts, lines.length * slots);
            lengths = Arrays.copyOf(lengths, starts.length);
            resizeValues(lines.length);
        }
    }

    private void resizeValues(int length) {
        for (int slot = 0; slot < slots; slot++) {
            values[slot] = values[slot].length == length ? values[slot] : Arrays.copyOf(values[slot], length);
        }
    }

    /**
     * Keeps a cell of the current row; of an overlong one, enough to show that it is.
     *
     * @param value the cell's number, or NaN if it is yet to be parsed
     */
    void put(int slot, byte[] source, int from, int length, double value) {
        int kept = Math.min(length, MAX_CELL_BYTES);
        if (used + kept + DecimalScanner.LOOKAHEAD > text.length) {
            text = Arrays.copyOf(text, Math.max(used + kept + DecimalScanner.LOOKAHEAD, used + used / 2));
        }
        System.arraycopy(source, from, text, used, kept);
        starts[rows * slots + slot] = used;
        lengths[rows * slots + slot] = (short) kept;
        values[slot][rows] = value;
        // A zero is left between the cells, to end their numbers.
        used += kept + 1;
    }

    void endRow(long line) {
        lines[rows++] = line;
    }

    boolean currentRowLacksInputs() {
        return lacksInputs(rows);
    }

    boolean lastRowLacksInputs() {
        return lacksInputs(rows - 1);
    }

    private boolean lacksInputs(int row) {
        int states = layout.signals.states().size();
        int width = layout.signals.width();
        for (int slot = states; slot < width; slot++) {
            int length = length(row, slot);
            if ((length > 0 && CellText.isDigit(text[start(row, slot) + length - 1]))
                    || !CellText.isNoValue(cell(row, slot))) {
                return false;
            }
        }
        return states < width;
    }

    /** Notes that the last row is the log's last, and holds a state only. */
    void endWithState() {
        endsWithState = true;
    }

    boolean endsWithState() {
        return endsWithState;
    }

    boolean isFull() {
        return rows >= maxRows || used >= MAX_BYTES;
    }

    boolean isEmpty() {
        return rows == 0;
    }

    int rows() {
        return rows;
    }

    long line(int row) {
        return lines[row];
    }

    /** Hands over the values by slot and row. That of an empty cell means nothing. */
    double[][] values() {
        resizeValues(rows);
        return values;
    }

    byte[] bytes() {
        return text;
    }

    int start(int row, int slot) {
        return starts[row * slots + slot];
    }

    int length(int row, int slot) {
        return lengths[row * slots + slot];
    }

    String cell(int row, int slot) {
        return TextDecoding.decode(text, start(row, slot), length(row, slot));
    }

    String place(int row, int slot) {
        return layout.place(lines[row], slot);
    }
}
