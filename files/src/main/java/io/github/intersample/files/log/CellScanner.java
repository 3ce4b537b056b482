package io.github.intersample.files.log;

import io.github.intersample.files.text.TextDecoding;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Steps through the cells of CSV text. Most are plain numbers, whose end is found by reading their value. */
final class CellScanner {
    /** A quote is misplaced or never closed, or a cell is too long. */
    static final class Malformed extends IOException {
        private static final long serialVersionUID = 1;
    }

    private static final int MAX_CELL_CHARACTERS = 1 << 20;
    private static final int END = -1;

    /** Holds the current cell, without its quotes, at {@link #from} up to {@link #to}. */
    byte[] text = new byte[(1 << 16) + DecimalScanner.LOOKAHEAD];

    int from;
    int to;
    boolean quoted;

    /** The cell as {@link DecimalScanner} reads it with a decimal point. It may be NaN for any cell. */
    double value;

    private final InputStream in;
    private final char separator;
    private final DecimalScanner decimal = new DecimalScanner();
    private int at;

    /** Where the text read so far ends. A zero stands there, which ends any number. */
    private int end;

    private boolean ended;
    private long line;

    /** A space as the separator stands for tabs too. */
    CellScanner(InputStream in, char separator, long firstLine) {
        this.in = in;
        this.separator = separator;
        line = firstLine;
    }

    /** Returns the line on which the next cell starts. */
    long line() {
        return line;
    }

    boolean hasRow() throws IOException {
        from = at;
        return peek() != END;
    }

    /** Takes the next row as one cell if it starts with {@code #}, and tells whether it does. */
    boolean nextComment() throws IOException {
        if (peek() != '#') {
            return false;
        }
        skipTo('\n');
        to = at;
        endLine();
        return true;
    }

    /** Moves to the next cell, and tells whether its row has more. */
    boolean next() throws IOException {
        from = at;
        at = decimal.scan(text, at, '.');
        to = at;
        quoted = false;
        value = decimal.value;
        if (!endsCell(text[at] & 0xFF, separator)) {
            finishOtherCell();
        }
        if (text[at] == separator) {
            at++;
            return true;
        }
        endLine();
        return false;
    }

    private void finishOtherCell() throws IOException {
        value = Double.NaN;
        quoted = at == from && peek() == '"';
        if (quoted) {
            unquote();
        } else {
            skipTo(separator);
            to = at;
        }
    }

    private void skipTo(char stop) throws IOException {
        while (!endsCell(peek(), stop)) {
            at++;
        }
    }

    private void unquote() throws IOException {
        at++;
        int previous = END;
        for (int c = take(); c != '"' || peek() == '"'; previous = c, c = take()) {
            at += c == '"' ? 1 : 0;
            line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
            text[to++] = (byte) c;
        }
        if (!endsCell(peek(), separator)) {
            throw new Malformed();
        }
    }

    private int take() throws IOException {
        if (peek() == END) {
            throw new Malformed();
        }
        return text[at++] & 0xFF;
    }

    private static boolean endsCell(int c, char separator) {
        return c == separator || c == '\n' || c == '\r' || c == END;
    }

    private void endLine() throws IOException {
        line++;
        if (at < end && text[at++] == '\r' && peek() == '\n') {
            at++;
        }
    }

    private int peek() throws IOException {
        return at < end || fill() ? text[at] & 0xFF : END;
    }

    /** Reads on, keeping the current cell, and tells whether there was more. */
    private boolean fill() throws IOException {
        if (from > 0) {
            System.arraycopy(text, from, text, 0, end - from);
            at -= from;
            to -= from;
            end -= from;
            from = 0;
        }
        if (end == text.length - DecimalScanner.LOOKAHEAD) {
            if (TextDecoding.decode(text, 0, end).length() >= MAX_CELL_CHARACTERS) {
                throw new Malformed();
            }
            text = Arrays.copyOf(text, 2 * end + DecimalScanner.LOOKAHEAD);
        }
        int count = ended ? END : in.read(text, end, text.length - DecimalScanner.LOOKAHEAD - end);
        ended = count < 0;
        for (int i = end; separator == ' ' && i < end + count; i++) {
            text[i] = text[i] == '\t' ? (byte) ' ' : text[i];
        }
        end += Math.max(count, 0);
        text[end] = 0;
        return !ended;
    }
}
