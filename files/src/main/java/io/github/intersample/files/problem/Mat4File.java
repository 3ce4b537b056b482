package io.github.intersample.files.problem;

import static io.github.intersample.files.problem.Mat5Stream.require;

import io.github.intersample.files.problem.Mat5Stream.Tag;
import io.github.intersample.files.problem.MatVariable.Content;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lists the variables of a MAT-file of version 4, in which each is five whole numbers, a name and the entries. */
final class Mat4File {
    /** The types that the tens of a variable's code stand for. */
    private static final List<Integer> TYPES = List.of(
            Mat5Stream.DOUBLE,
            Mat5Stream.SINGLE,
            Mat5Stream.INT32,
            Mat5Stream.INT16,
            Mat5Stream.UINT16,
            Mat5Stream.UINT8);

    private static final int TEXT = 1;
    private static final int SPARSE = 2;
    private static final int LONGEST_NAME = 4096;

    private interface Reading {
        void from(Mat5Stream in) throws IOException;
    }

    private final Path file;
    private final ByteOrder order;

    private Mat4File(Path file, ByteOrder order) {
        this.file = file;
        this.order = order;
    }

    static List<MatVariable> variables(Path file, ByteOrder order) {
        try {
            return new Mat4File(file, order).list();
        } catch (IOException | ArithmeticException e) {
            throw MatFile.damaged(file, e);
        }
    }

    private List<MatVariable> list() throws IOException {
        var variables = new ArrayList<MatVariable>();
        long length = Files.size(file);
        for (long offset = 0; offset < length; ) {
            try (Mat5Stream in = open(offset)) {
                long code = in.unsigned(4) - (order.equals(ByteOrder.BIG_ENDIAN) ? 1000 : 0);
                int rows = Math.toIntExact(in.unsigned(4));
                int cols = Math.toIntExact(in.unsigned(4));
                boolean complex = in.unsigned(4) != 0;
                long letters = in.unsigned(4);
                require(
                        code >= 0 && code / 10 < TYPES.size() && code % 10 <= SPARSE && letters <= LONGEST_NAME,
                        "header");
                var name = new StringBuilder();
                for (long k = 0; k < letters; k++) {
                    name.append((char) in.unsigned(1));
                }
                var data = new Tag(TYPES.get((int) code / 10), 0, 0);
                long start = offset + in.position();
                offset = Math.addExact(start, Math.multiplyExact((long) rows * cols, data.width() * (complex ? 2 : 1)));
                require(offset <= length, "length of a variable");
                Content content =
                        complex ? MatVariable.complex(rows, cols) : content(code % 10, rows, cols, data, start);
                variables.add(new MatVariable(file, "", name.toString().trim(), content));
                MatFile.checkCount(file, variables.size());
            }
        }
        return variables;
    }

    private Content content(long kind, int rows, int cols, Tag data, long start) throws IOException {
        if (kind == SPARSE) {
            return sparse(rows, cols, data, start);
        }
        if (kind == TEXT) {
            return MatVariable.lines(
                    rows,
                    cols,
                    visitor -> read(start, in -> {
                        int[] characters = integers(in, data, rows * cols);
                        require(Arrays.stream(characters).allMatch(Character::isValidCodePoint), "characters");
                        MatVariable.visitLines(characters, cols == 0 ? 0 : rows, visitor);
                    }));
        }
        return MatVariable.entries(
                rows,
                cols,
                visitor -> read(start, in -> {
                    for (long k = 0; k < (long) rows * cols; k++) {
                        RawEntry cell = in.number(data);
                        if (!cell.equals(RawEntry.ZERO)) {
                            visitor.accept((int) (k % rows), (int) (k / rows), cell);
                        }
                    }
                }));
    }

    /** A table of row, column, value and perhaps an imaginary part, whose last line holds the matrix's size. */
    private Content sparse(int lines, int parts, Tag data, long start) throws IOException {
        require(lines > 0 && (parts == 3 || parts == 4), "size of a sparse matrix");
        int[] size = new int[2];
        for (int part = 0; part < 2; part++) {
            try (Mat5Stream in = open(start + ((part + 1L) * lines - 1) * data.width())) {
                size[part] = integers(in, data, 1)[0];
            }
        }
        if (parts == 4) {
            return MatVariable.complex(size[0], size[1]);
        }
        return MatVariable.sparse(
                size[0],
                size[1],
                lines - 1,
                visitor -> read(start, in -> {
                    int[] rows = integers(in, data, lines);
                    int[] cols = integers(in, data, lines);
                    for (int k = 0; k < lines - 1; k++) {
                        require(
                                rows[k] > 0 && rows[k] <= size[0] && cols[k] > 0 && cols[k] <= size[1],
                                "position of an entry");
                        visitor.accept(rows[k] - 1, cols[k] - 1, in.number(data));
                    }
                }));
    }

    private static int[] integers(Mat5Stream in, Tag data, int count) throws IOException {
        int[] values = new int[count];
        for (int k = 0; k < count; k++) {
            values[k] = in.number(data) instanceof RawEntry.Exact exact ? exact.count() : -1;
            require(values[k] >= 0, "a whole number");
        }
        return values;
    }

    private void read(long start, Reading reading) {
        try (Mat5Stream in = open(start)) {
            reading.from(in);
        } catch (IOException e) {
            throw MatFile.damaged(file, e);
        }
    }

    private Mat5Stream open(long offset) throws IOException {
        return new Mat5Stream(MatFile.bytesFrom(file, offset), order, false);
    }
}
