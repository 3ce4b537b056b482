package io.github.intersample.files.log;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.text.TextDecoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows the first lines of a stream, and then hands on the stream from any one of them. */
final class LineSource {
    /** Above a row of the most numbers at their greatest length. */
    static final int MAX_CHARACTERS = 5_000_000;

    /** The most cells of a row. */
    static final int MAX_CELLS = 500_000;

    /**
     * A line that is not blank.
     *
     * @param number the line's number, from 1
     * @param offset where it starts in the stream
     */
    record Line(String text, long number, int offset) {}

    private final Reader in;
    private final String file;
    private final StringBuilder seen = new StringBuilder();
    private final char[] buffer = new char[8192];
    private final List<Line> lines = new ArrayList<>();
    private int position;
    private long number;

    LineSource(Reader in, String file) {
        this.in = in;
        this.file = file;
    }

    /** Returns the line with this index among those that are not blank, or null past the end. */
    @Nullable
    Line get(int index) throws IOException {
        while (lines.size() <= index && has(position)) {
            readLine();
        }
        return index < lines.size() ? lines.get(index) : null;
    }

    /** Like {@link #get}, for lines that only inform a guess: it stops well before the limit, and leaves faults for later. */
    @Nullable
    Line peek(int index) throws IOException {
        try {
            return index < lines.size() || position < MAX_CHARACTERS / 8 ? get(index) : null;
        } catch (BadInput e) {
            return null;
        }
    }

    private void readLine() throws IOException {
        int start = position;
        int separators = 0;
        boolean blank = true;
        number++;
        for (; has(position) && seen.charAt(position) != '\n' && seen.charAt(position) != '\r'; position++) {
            char c = seen.charAt(position);
            if (c == 0) {
                throw new BadInput(file + ", line " + number + ": this is not text; save the log as CSV");
            }
            boolean separator = c == ',' || c == ';' || c == '|';
            // A run of separators and spaces, such as ", ", parts two cells only once.
            boolean parts = separator
                    || c == '\t'
                    || (c == ' '
                            && position > start
                            && seen.charAt(position - 1) > ' '
                            && ",;|".indexOf(seen.charAt(position - 1)) < 0);
            if (parts && ++separators > MAX_CELLS) {
                throw tooManyCells(file, number);
            }
            blank &= separator || CellText.isPadding(c);
        }
        if (!blank) {
            lines.add(new Line(seen.substring(start, position), number, start));
        }
        boolean crLf = has(position + 1) && seen.charAt(position) == '\r' && seen.charAt(position + 1) == '\n';
        position += crLf ? 2 : 1;
    }

    static BadInput tooManyCells(String file, long line) {
        return new BadInput(file + ", line " + line + ": the row is past the limit of 500,000 cells");
    }

    private boolean has(int index) throws IOException {
        while (index >= seen.length()) {
            if (seen.length() > MAX_CHARACTERS) {
                throw new BadInput(file + ", line " + Math.max(number, 1)
                        + ": the first row does not end within the limit of 5,000,000 characters");
            }
            int count = in.read(buffer);
            if (count < 0) {
                return false;
            }
            seen.append(buffer, 0, count);
        }
        return true;
    }

    /** Returns the stream from a line on, for {@link TextDecoding#decode}. */
    InputStream from(Line line) {
        return TextDecoding.rest(seen.substring(line.offset), in);
    }
}
