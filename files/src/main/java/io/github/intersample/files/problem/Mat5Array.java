package io.github.intersample.files.problem;

import static io.github.intersample.files.problem.Mat5Stream.require;

import io.github.intersample.files.problem.Mat5Stream.Tag;
import io.github.intersample.files.problem.MatVariable.Content;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The header of one array in a MAT-file of version 5 to 7, and how to read the entries that follow it. */
record Mat5Array(
        int flags,
        int capacity,
        int rows,
        int cols,
        boolean twoDimensional,
        String name,
        String className,
        long count,
        long end) {
    private static final int CELL = 1;
    private static final int STRUCT = 2;
    private static final int OBJECT = 3;
    private static final int CHAR = 4;
    private static final int SPARSE = 5;
    private static final int DOUBLE = 6;
    private static final int UINT32 = 13;
    private static final int LAST_NUMERIC = 15;
    private static final int OPAQUE = 17;
    private static final int LOGICAL_FLAG = 0x200;
    private static final int COMPLEX_FLAG = 0x800;
    private static final int LONGEST_NAME = 4096;
    private static final int DEEPEST = 200;

    static Mat5Array read(Mat5Stream in) throws IOException {
        Tag tag = in.tag();
        require(tag.type() == Mat5Stream.MATRIX, "type of an array");
        if (tag.size() == 0) {
            return new Mat5Array(DOUBLE, 0, 0, 0, true, "", "", 0, tag.end());
        }
        int[] flags = in.integers(2);
        require(flags.length == 2, "flags of an array");
        int kind = flags[0] & 0xFF;
        int[] sizes = kind == OPAQUE ? new int[] {1, 1} : in.integers(LONGEST_NAME);
        require(sizes.length >= 2 && Arrays.stream(sizes).allMatch(size -> size >= 0), "size of an array");
        String name = in.text(LONGEST_NAME);
        if (kind == OPAQUE) {
            in.text(LONGEST_NAME); // The type system, which comes before the class.
        }
        String className = kind == OPAQUE || kind == OBJECT ? in.text(LONGEST_NAME) : "";
        boolean twoDimensional = Arrays.stream(sizes).skip(2).allMatch(size -> size == 1);
        long count = (long) Arrays.stream(sizes).asDoubleStream().reduce(1, (x, y) -> x * y);
        return new Mat5Array(flags[0], flags[1], sizes[0], sizes[1], twoDimensional, name, className, count, tag.end());
    }

    private int kind() {
        return flags & 0xFF;
    }

    /** Tells whether named members follow that are worth listing: those of one struct, or of a model of an old class. */
    boolean hasMembers() {
        return (kind() == STRUCT || (kind() == OBJECT && MatVariable.isModelClass(className)))
                && twoDimensional
                && count() == 1;
    }

    boolean isOpaque() {
        return kind() == OPAQUE;
    }

    boolean isCellArray() {
        return kind() == CELL;
    }

    /** Tells whether this may hold the numbers by which MATLAB refers to one object. */
    boolean mayBeReference() {
        return kind() == UINT32 && rows == 6 && cols == 1;
    }

    /** Reads the names of the members, which follow the header of a struct or an object. */
    static List<String> members(Mat5Stream in) throws IOException {
        int[] width = in.integers(1);
        String padded = in.text(64L * Limits.VARIABLES);
        require(width.length == 1 && (padded.isEmpty() || (width[0] > 0 && padded.length() % width[0] == 0)), "names");
        require(padded.length() <= (long) width[0] * Limits.VARIABLES, "count of members");
        var names = new ArrayList<String>();
        for (int at = 0; at < padded.length(); at += width[0]) {
            names.add(padded.substring(at, at + width[0]).split("\0", -1)[0]);
        }
        return names;
    }

    /** Moves from just after this header to the next array. */
    void skip(Mat5Stream in) throws IOException {
        skip(in, 0);
    }

    /** Octave overstates the length of an object, of a small matrix of characters, and so of all that holds one. */
    private void skip(Mat5Stream in, int depth) throws IOException {
        require(depth < DEEPEST, "depth of nesting");
        if (in.isByOctave() && kind() == CHAR) {
            in.skipTo(in.tag().end());
        } else if (in.isByOctave() && kind() <= OBJECT) {
            for (long left = count * (kind() == CELL ? 1 : members(in).size()); left > 0; left--) {
                read(in).skip(in, depth + 1);
            }
        } else {
            in.skipTo(end);
        }
    }

    /** Tells what the array holds; the cells are those that {@link #visit} gives. */
    Content content(Field.Cells cells) {
        if (kind() == OBJECT || kind() == OPAQUE) {
            return new MatVariable.Instance(className);
        }
        if (kind() == STRUCT) {
            return MatVariable.STRUCT_ARRAY;
        }
        if (kind() < CELL || kind() > LAST_NUMERIC) {
            return new MatVariable.Unreadable("is neither numbers nor text");
        }
        if ((flags & COMPLEX_FLAG) != 0) {
            return MatVariable.complex(rows, cols);
        }
        if (!twoDimensional) {
            return MatVariable.NOT_TWO_DIMENSIONAL;
        }
        if (kind() == CHAR) {
            return MatVariable.lines(rows, cols, cells);
        }
        return kind() == SPARSE
                ? MatVariable.sparse(rows, cols, Math.min(capacity, count()), cells)
                : MatVariable.entries(rows, cols, cells);
    }

    /** Reads the entries from a stream that stands just after this header. */
    void visit(Mat5Stream in, String where, Field.Visitor visitor) throws IOException {
        if (count() == 0) {
            return;
        }
        switch (kind()) {
            case CELL -> visitElements(in, where, visitor);
            case CHAR -> visitLines(in, visitor);
            case SPARSE -> visitSparse(in, visitor);
            default -> visitDense(in, visitor);
        }
    }

    private void visitDense(Mat5Stream in, Field.Visitor visitor) throws IOException {
        Tag data = in.tag();
        require(data.count() == count(), "count of entries");
        for (int col = 0; col < cols; col++) {
            for (int row = 0; row < rows; row++) {
                RawEntry cell = in.number(data);
                if (!cell.equals(RawEntry.ZERO)) {
                    visitor.accept(row, col, cell);
                }
            }
        }
    }

    private void visitSparse(Mat5Stream in, Field.Visitor visitor) throws IOException {
        var pattern =
                new SparsePattern(rows, cols, in.integers(Math.min(count(), Limits.ENTRIES)), in.integers(cols + 1L));
        Tag data = in.tag();
        // MATLAB labels a logical matrix's bytes, which are all 1, as doubles. SciPy's are bytes, and may be 0.
        boolean ones = (flags & LOGICAL_FLAG) != 0 && data.count() != data.size();
        require(ones || data.count() >= pattern.count(), "count of entries");
        pattern.visit(index -> ones ? RawEntry.of(1.0) : in.number(data), visitor);
    }

    private void visitLines(Mat5Stream in, Field.Visitor visitor) throws IOException {
        String text = in.text(4L * Limits.TEXT);
        int[] characters = (text.length() == count() ? text.chars() : text.codePoints()).toArray();
        require(rows == 1 || characters.length == count(), "count of characters");
        MatVariable.visitLines(characters, rows, visitor);
    }

    private void visitElements(Mat5Stream in, String where, Field.Visitor visitor) throws IOException {
        for (int k = 0; k < count(); k++) {
            Mat5Array element = read(in);
            Content content = element.kind() == CELL
                    ? MatVariable.NESTED_CELL
                    : element.content(inner -> {
                        try {
                            element.visit(in, where, inner);
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    });
            visitor.accept(k % rows, k / rows, MatVariable.element(content, element.kind() == CHAR, where));
            in.skipTo(element.end);
        }
    }
}
