package io.github.intersample.files.log;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import io.github.intersample.files.BadInput;
import java.io.Reader;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a log into blocks of cells. This part is sequential, so it only copies text: numbers are parsed later. */
final class RowReader extends AbstractBaseCsvCallbackHandler<Boolean> {
    private static final int MAX_CELL_CHARACTERS = 1 << 20;

    private final Layout layout;
    private final long linesBefore;
    private final Iterator<Boolean> rows;

    private BlockText block;
    private int cells;
    private int filledCells;
    private long doubtfulComment;
    private boolean finished;
    private @Nullable BadInput fault;

    RowReader(Reader in, Layout layout, long firstLine) {
        this.layout = layout;
        linesBefore = firstLine - 1;
        block = new BlockText(layout);
        rows = layout.dialect
                .csv()
                .commentStrategy(CommentStrategy.READ)
                .allowUnclosedQuote(false)
                .maxBufferSize(MAX_CELL_CHARACTERS)
                .build(this, in)
                .iterator();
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
            return rows.hasNext() && rows.next();
        } catch (CsvParseException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw new BadInput(layout.file + ", line " + line()
                    + ": a quote is misplaced or never closed, or a cell is past the limit of a million characters");
        }
    }

    private long line() {
        return linesBefore + getStartingLineNumber();
    }

    @Override
    protected void handleBegin(long startingLineNumber) {
        cells = 0;
        filledCells = 0;
        block.beginRow();
    }

    @Override
    protected void handleField(int index, char[] text, int offset, int length, boolean quoted) {
        if (index > LineSource.MAX_CELLS) {
            throw LineSource.tooManyCells(layout.file, line());
        }
        if (length == 0 && !quoted && layout.dialect == Dialect.SPACES) {
            return;
        }
        if (quoted) {
            requireNoRowWithin(text, offset, length);
        }
        int from = offset;
        int to = offset + length;
        while (from < to && CellText.isPadding(text[from])) {
            from++;
        }
        while (from < to && CellText.isPadding(text[to - 1])) {
            to--;
        }
        int slot = layout.slot(cells++);
        if (from < to) {
            filledCells = cells;
            if (slot >= 0) {
                block.put(slot, text, from, to - from);
            }
        }
    }

    /** Two stray quotes in one column, such as ditto marks, would make one cell of all the rows between them. */
    private void requireNoRowWithin(char[] text, int offset, int length) {
        int at = offset;
        while (at < offset + length && text[at] != '\n' && text[at] != '\r') {
            at++;
        }
        if (at == offset + length) {
            return;
        }
        String[] parts = new String(text, offset, length).split("[\r\n" + layout.dialect.separator() + "]", -1);
        if (parts.length > layout.cells
                && CellText.countNumbers(List.of(parts))
                        >= layout.signals.states().size()) {
            throw new BadInput(layout.file + ", line " + line() + ", column " + (cells + 1)
                    + ": the quote that opens here is closed on a later line, which would hide a row; remove it");
        }
    }

    @Override
    protected void handleComment(char[] text, int offset, int length) {
        String line = "#" + new String(text, offset, length);
        if (CellText.startsWithSpreadsheetError(line, layout.dialect, layout.cells)) {
            for (String cell : line.split("[" + layout.dialect.separator() + "]", -1)) {
                handleField(cells, cell.toCharArray(), 0, cell.length(), false);
            }
        } else if (doubtfulComment == 0 && layout.slot(0) < 0) {
            List<String> split = layout.dialect.split(line);
            boolean likeARow = split.size() == layout.cells && CellText.countNumbers(split) >= layout.signals.width();
            doubtfulComment = likeARow ? line() : 0;
        }
    }

    /** Returns the line of the first comment that could also be a row with a label such as {@code #12}, or 0. */
    long doubtfulComment() {
        return doubtfulComment;
    }

    @Override
    protected @Nullable Boolean buildRecord() {
        if (filledCells == 0) {
            return null;
        }
        // A cell too many or too few would shift the others.
        if (filledCells > layout.mostCells() || (cells < layout.cells && !block.currentRowLacksInputs())) {
            throw layout.wrongCellCount(line(), cells < layout.cells ? cells : filledCells);
        }
        block.endRow(line());
        return true;
    }
}
