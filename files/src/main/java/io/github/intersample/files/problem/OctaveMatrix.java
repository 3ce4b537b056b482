package io.github.intersample.files.problem;

import static io.github.intersample.files.problem.Mat5Stream.require;

import io.github.intersample.files.problem.MatVariable.Content;
import io.github.intersample.files.text.Messages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** A matrix in Octave's text format. Its sizes are read at once, and its entries when they are asked for. */
final class OctaveMatrix {
    /**
     * The size of an array.
     *
     * @param byRows whether its entries are written row by row, as they are after "rows" and "columns"
     */
    record Size(int rows, int cols, long count, boolean byRows) {
        Content content(Field.Cells cells) {
            return count == (long) rows * cols
                    ? MatVariable.entries(rows, cols, cells)
                    : MatVariable.NOT_TWO_DIMENSIONAL;
        }
    }

    private interface Reading {
        void from(OctaveLines in, Field.Visitor visitor) throws IOException;
    }

    private final Path file;
    private final OctaveLines header;
    private final String type;

    private OctaveMatrix(Path file, OctaveLines header, String type) {
        this.file = file;
        this.header = header;
        this.type = type;
    }

    /** Reads the sizes that follow this type, and leaves the entries unread. */
    static Content read(Path file, OctaveLines in, String type) throws IOException {
        return new OctaveMatrix(file, in, type).content();
    }

    /** Reads a size, whose first keyword has been read. */
    static Size size(OctaveLines in, Map.Entry<String, String> first) throws IOException {
        int number = count(first.getValue());
        if (first.getKey().equals("rows")) {
            int cols = count(in.value("columns"));
            return new Size(number, cols, (long) number * cols, true);
        }
        require(first.getKey().equals("ndims") && number >= 2, "a size");
        int rows = count(in.word());
        int cols = count(in.word());
        double count = (double) rows * cols;
        for (int k = 2; k < number; k++) {
            count *= count(in.word());
        }
        in.line();
        return new Size(rows, cols, (long) count, false);
    }

    private static int count(String word) throws IOException {
        int count = Integer.parseInt(word);
        require(count >= 0, "a count");
        return count;
    }

    private Content content() throws IOException {
        if (type.endsWith("range")) {
            return range();
        }
        boolean scalar = type.endsWith("scalar") || type.equals("bool");
        if (!scalar && (!type.endsWith("matrix") || type.startsWith("permutation"))) {
            return new MatVariable.Unreadable("is a " + Messages.quote(type) + "; save it as a full matrix");
        }
        int stored = type.startsWith("sparse") ? count(header.value("nnz")) : -1;
        Size size = scalar ? new Size(1, 1, 1, true) : size(header, header.keyword());
        if (type.contains("complex")) {
            return MatVariable.complex(size.rows, size.cols);
        }
        if (stored >= 0) {
            return MatVariable.sparse(size.rows, size.cols, stored, later((in, visitor) -> {
                for (int k = 0; k < stored; k++) {
                    int row = count(in.word());
                    int col = count(in.word());
                    require(row > 0 && row <= size.rows && col > 0 && col <= size.cols, "position of an entry");
                    visitor.accept(row - 1, col - 1, number(in.word()));
                }
            }));
        }
        if (type.contains("diagonal")) {
            int side = Math.min(size.rows, size.cols);
            return MatVariable.sparse(size.rows, size.cols, side, later((in, visitor) -> {
                for (int k = 0; k < side; k++) {
                    visitor.accept(k, k, number(in.word()));
                }
            }));
        }
        return size.content(later((in, visitor) -> {
            for (int k = 0; k < size.count; k++) {
                RawEntry cell = number(in.word());
                if (!cell.equals(RawEntry.ZERO)) {
                    visitor.accept(
                            size.byRows ? k / size.cols : k % size.rows,
                            size.byRows ? k % size.cols : k / size.rows,
                            cell);
                }
            }
        }));
    }

    /** Only whole numbers are sure to be those that Octave would compute. */
    private Content range() throws IOException {
        header.keyword();
        String[] words = header.line().split(" +", -1);
        if (words.length != 3 || !Arrays.stream(words).allMatch(word -> word.matches("-?\\d{1,9}"))) {
            return new MatVariable.Unreadable("is a range; put it in brackets, [first:step:last], to save its entries");
        }
        long first = Long.parseLong(words[0]);
        long step = Long.parseLong(words[2]);
        long count = step == 0 ? 0 : Math.max(0, Math.floorDiv(Long.parseLong(words[1]) - first, step) + 1);
        return MatVariable.entries(1, count, visitor -> {
            for (int k = 0; k < count; k++) {
                visitor.accept(0, k, RawEntry.of((double) (first + k * step)));
            }
        });
    }

    /** Returns the number that Octave would load, which is the nearest one of the matrix's type. */
    private RawEntry number(String word) {
        if (word.equals("NA")) {
            return RawEntry.Special.NAN;
        }
        if (type.contains("int") || !Character.isDigit(word.charAt(word.length() - 1))) {
            return RawEntry.parse(word);
        }
        return RawEntry.of(type.startsWith("float") ? Float.parseFloat(word) : Double.parseDouble(word));
    }

    private Field.Cells later(Reading reading) {
        long start = header.position();
        return visitor -> {
            try (var in = new OctaveLines(file, start)) {
                reading.from(in, visitor);
            } catch (IOException | NumberFormatException e) {
                throw MatFile.damaged(file, e);
            }
        };
    }
}
