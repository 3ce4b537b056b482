package io.github.intersample.files.problem;

import static io.github.intersample.files.problem.Mat5Stream.require;

import io.github.intersample.files.problem.Mat5Stream.Tag;
import io.github.intersample.files.problem.MatVariable.Content;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.InflaterInputStream;

/**
 * Lists the variables of a MAT-file of version 5 to 7. It streams, where the libraries for this format allocate what a
 * header claims: a few compressed kilobytes can claim gigabytes.
 */
final class Mat5File {
    /** No matrix within the limits is larger, so a larger variable is passed over without being unpacked. */
    private static final long MOST_BYTES = 256L << 20;

    /** Where a variable's bytes start in the file. */
    private record Stored(long offset, boolean compressed) {}

    private final Path file;
    private final ByteOrder order;
    private final List<MatVariable> variables = new ArrayList<>();
    private long visited;

    private Mat5File(Path file) throws IOException {
        this.file = file;
        try (InputStream in = bytesFrom(Format.HEADER - 2)) {
            this.order = in.read() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        }
    }

    static List<MatVariable> variables(Path file) {
        try {
            return new Mat5File(file).list();
        } catch (IOException e) {
            throw MatFile.damaged(file, e);
        }
    }

    private List<MatVariable> list() throws IOException {
        long length = Files.size(file);
        for (long offset = Format.HEADER; offset < length; ) {
            Tag tag;
            try (Mat5Stream in = open(new Stored(offset, false))) {
                tag = in.tag();
            }
            require(offset + 8 + tag.size() <= length, "length of a variable");
            boolean compressed = tag.type() == Mat5Stream.COMPRESSED;
            list(new Stored(compressed ? offset + 8 : offset, compressed));
            offset += tag.end();
        }
        return variables;
    }

    private void list(Stored stored) throws IOException {
        try (Mat5Stream in = open(stored)) {
            Mat5Array array = Mat5Array.read(in);
            add(in, stored, array, "", array.name(), 0);
            if (stored.compressed && (array.end() <= MOST_BYTES || array.isSingleStruct())) {
                in.skipTo(array.end());
                in.finish();
            }
        }
    }

    private void add(Mat5Stream in, Stored stored, Mat5Array array, String scope, String name, int depth)
            throws IOException {
        MatFile.checkCount(file, ++visited);
        if (array.isSingleStruct() && depth < MatVariable.DEEPEST_STRUCT) {
            for (String member : members(in)) {
                Mat5Array inner = Mat5Array.read(in);
                add(in, stored, inner, scope + name + ".", member, depth + 1);
                in.skipTo(inner.end());
            }
            return;
        }
        // MATLAB keeps the insides of its objects in a variable without a name.
        if (name.isEmpty()) {
            return;
        }
        long position = in.position();
        Content content = array.content(visitor -> visit(stored, position, array, scope + name, visitor));
        var variable = new MatVariable(file, scope, name, content);
        // Getting past a member means unpacking it, so a matrix that is too large is refused right here.
        if (depth > 0 && array.end() - position > MOST_BYTES && content instanceof MatVariable.Entries entries) {
            Key.find(name).ifPresent(key -> Limits.check(key, file.toString(), entries.shape()));
        }
        variables.add(variable);
    }

    private List<String> members(Mat5Stream in) throws IOException {
        int[] width = in.integers(1);
        String padded = in.text(64L * Limits.VARIABLES);
        require(width.length == 1 && (padded.isEmpty() || (width[0] > 0 && padded.length() % width[0] == 0)), "names");
        var names = new ArrayList<String>();
        for (int at = 0; at < padded.length(); at += width[0]) {
            names.add(padded.substring(at, at + width[0]).split("\0", -1)[0]);
            MatFile.checkCount(file, names.size());
        }
        return names;
    }

    private void visit(Stored stored, long position, Mat5Array array, String label, Field.Visitor visitor) {
        try (Mat5Stream in = open(stored)) {
            require(array.end() - position <= MOST_BYTES, "length of a variable");
            in.skipTo(position);
            array.visit(in, file + ": " + label, visitor);
            require(in.position() <= array.end(), "length of a variable");
        } catch (IOException | UncheckedIOException e) {
            throw MatFile.damaged(file, e);
        }
    }

    private Mat5Stream open(Stored stored) throws IOException {
        InputStream in = bytesFrom(stored.offset);
        return new Mat5Stream(stored.compressed ? new InflaterInputStream(in) : in, order);
    }

    private InputStream bytesFrom(long offset) throws IOException {
        InputStream in = Files.newInputStream(file);
        try {
            in.skipNBytes(offset);
            return in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }
}
