package io.github.intersample.files.log;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.text.TextDecoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a log into blocks of cells. This part is sequential, so any cell but a plain number is parsed later. */
final class RowReader {
    private final Layout layout;
    private final CellScanner scanner;

    private BlockText block;
    private long line;
    private int cells;
    private int filledCells;
    private long doubtfulComment;
    private boolean finished;
    private @Nullable BadInput fault;

    RowReader(InputStream in, Layout layout, long firstLine) {
        this.layout = layout;
        scanner = new CellScanner(in, layout.dialect.separator(), firstLine);
        block = new BlockText(layout);
    }

    /**
     * Returns the next rows, or null after the last. Where a block ends depends on the text alone.
     *
     * @throws BadInput once every row before the faulty one has been returned
     */
    @Nullable
    BlockText next() {
        if (fault != null) {
            throw fault;
        }
        BlockText filling = block;
        try {
            while (!finished && !filling.isFull()) {
                finished = !readRow();
                if (!finished && filling.lastRowLacksInputs()) {
                    // Unless this row is the last, parsing it fails, so nothing after it matters.
                    finished = true;
                    block = filling.successor();
                    if (!readRow()) {
                        filling.endWithState();
                    }
                }
            }
        } catch (BadInput e) {
            fault = e;
            return filling;
        }
        block = filling.successor();
        return filling.isEmpty() ? null : filling;
    }

    private boolean readRow() {
        try {
            while (scanner.hasRow()) {
                readCells();
                if (filledCells > 0) {
                    endRow();
                    return true;
                }
            }
            return false;
        } catch (CellScanner.Malformed e) {
            throw new BadInput(layout.file + ", line " + line
                    + ": a quote is misplaced or never closed, or a cell is past the limit of a million characters");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void readCells() throws IOException {
        line = scanner.line();
        cells = 0;
        filledCells = 0;
        block.beginRow();
        if (scanner.nextComment()) {
            addComment(TextDecoding.decode(scanner.text, scanner.from, scanner.to - scanner.from));
            return;
        }
        boolean more = true;
        for (int index = 0; more; index++) {
            more = scanner.next();
            requireFewCells(index);
            if (Double.isNaN(scanner.value)) {
                addText(scanner.text, scanner.from, scanner.to - scanner.from, scanner.quoted);
            } else {
                add(scanner.text, scanner.from, scanner.to, scanner.value);
            }
        }
    }

    private void requireFewCells(int index) {
        if (index > LineSource.MAX_CELLS) {
            throw LineSource.tooManyCells(layout.file, line);
        }
    }

    private void addText(byte[] text, int offset, int length, boolean quoted) {
        if (length == 0 && !quoted && layout.dialect == Dialect.SPACES) {
            return;
        }
        if (quoted) {
            requireNoRowWithin(text, offset, length);
        }
        int from = offset;
        int to = offset + length;
        while (from < to && text[from] >= 0 && CellText.isPadding((char) text[from])) {
            from++;
        }
        while (from < to && text[to - 1] >= 0 && CellText.isPadding((char) text[to - 1])) {
            to--;
        }
        if (from < to && (text[from] < 0 || text[to - 1] < 0)) {
            // Some padding is not ASCII.
            addString(TextDecoding.decode(text, from, to - from));
        } else {
            add(text, from, to, Double.NaN);
        }
    }

    private void addString(String cell) {
        byte[] bytes = CellText.unpadded(cell).getBytes(StandardCharsets.UTF_8);
        add(bytes, 0, bytes.length, Double.NaN);
    }

    private void add(byte[] text, int from, int to, double value) {
        int slot = layout.slot(cells++);
        if (from < to) {
            filledCells = cells;
            if (slot >= 0) {
                block.put(slot, text, from, to - from, value);
            }
        }
    }

    /** Two stray quotes in one column, such as ditto marks, would make one cell of all the rows between them. */
    private void requireNoRowWithin(byte[] text, int offset, int length) {
        int at = offset;
        while (at < offset + length && text[at] != '\n' && text[at] != '\r') {
            at++;
        }
        if (at == offset + length) {
            return;
        }
        String[] parts =
                TextDecoding.decode(text, offset, length).split("[\r\n" + layout.dialect.separator() + "]", -1);
        if (parts.length > layout.cells
                && CellText.countNumbers(List.of(parts))
                        >= layout.signals.states().size()) {
            throw new BadInput(layout.file + ", line " + line + ", column " + (cells + 1)
                    + ": the quote that opens here is closed on a later line, which would hide a row; remove it");
        }
    }

    private void addComment(String comment) {
        if (CellText.startsWithSpreadsheetError(comment, layout.dialect, layout.cells)) {
            for (String cell : comment.split("[" + layout.dialect.separator() + "]", -1)) {
                requireFewCells(cells);
                byte[] bytes = cell.getBytes(StandardCharsets.UTF_8);
                addText(bytes, 0, bytes.length, false);
            }
        } else if (doubtfulComment == 0 && layout.slot(0) < 0) {
            List<String> split = layout.dialect.split(comment);
            boolean likeARow = split.size() == layout.cells && CellText.countNumbers(split) >= layout.signals.width();
            doubtfulComment = likeARow ? line : 0;
        }
    }

    /** Returns the line of the first comment that could also be a row with a label such as {@code #12}, or 0. */
    long doubtfulComment() {
        return doubtfulComment;
    }

    private void endRow() {
        // A cell too many or too few would shift the others.
        if (filledCells > layout.mostCells() || (cells < layout.cells && !block.currentRowLacksInputs())) {
            throw layout.wrongCellCount(line, cells < layout.cells ? cells : filledCells);
        }
        block.endRow(line);
    }
}
