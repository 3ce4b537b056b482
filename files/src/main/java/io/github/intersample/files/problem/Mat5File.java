package io.github.intersample.files.problem;

import static io.github.intersample.files.problem.Mat5Stream.require;

import io.github.intersample.files.problem.Mat5Stream.Tag;
import io.github.intersample.files.problem.MatVariable.Content;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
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
    record Stored(long offset, boolean compressed) {}

    /** Sees each array that is no struct, and takes it by reading from the stream and returning true. */
    interface Claim {
        boolean takes(Mat5Stream in, Mat5Array array, String label) throws IOException;
    }

    private final Path file;
    private final ByteOrder order;
    private final boolean byOctave;
    private final List<MatVariable> variables = new ArrayList<>();
    private final Mat5Objects objects = new Mat5Objects(this);
    private long visited;

    private Mat5File(Path file) throws IOException {
        this.file = file;
        try (InputStream in = bytesFrom(0)) {
            var header = new String(in.readNBytes(Format.HEADER), StandardCharsets.ISO_8859_1);
            order = header.endsWith("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            byOctave = header.contains("by Octave");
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
        Stored insides = null;
        for (long offset = Format.HEADER; offset < length; ) {
            Tag tag;
            try (Mat5Stream in = open(new Stored(offset, false))) {
                tag = in.tag();
            }
            boolean compressed = tag.type() == Mat5Stream.COMPRESSED;
            boolean trusted = compressed || !byOctave;
            require(!trusted || offset + 8 + tag.size() <= length, "length of a variable");
            var stored = new Stored(compressed ? offset + 8 : offset, compressed);
            try (Mat5Stream in = open(stored)) {
                Mat5Array array = Mat5Array.read(in);
                if (array.name().isEmpty()) {
                    // MATLAB keeps the insides of its objects in a variable without a name.
                    insides = stored;
                } else if (array.hasMembers()
                        || array.isOpaque()
                        || !trusted
                        || (compressed && array.end() <= MOST_BYTES)) {
                    add(in, stored, array, "", array.name(), objects::takesVariable);
                    if (compressed) {
                        in.finish();
                    }
                } else {
                    addLeaf(in, stored, array, "", array.name());
                }
                offset += trusted ? tag.end() : in.position();
            }
        }
        if (insides != null) {
            int listed = variables.size();
            try {
                objects.listProperties(insides);
            } catch (IOException e) {
                // The layout is not published. An object without properties is refused only if it is needed.
                variables.subList(listed, variables.size()).clear();
            }
        }
        return variables;
    }

    /** Lists the array whose header was just read, with its members, and moves on to the next. */
    void add(Mat5Stream in, Stored stored, Mat5Array array, String scope, String name, Claim claim) throws IOException {
        if (array.hasMembers() && scope.chars().filter(c -> c == '.').count() < MatVariable.DEEPEST_STRUCT) {
            MatFile.checkCount(file, ++visited);
            if (!array.className().isEmpty()) {
                addLeaf(in, stored, array, scope, name);
            }
            for (String member : Mat5Array.members(in)) {
                add(in, stored, Mat5Array.read(in), scope + name + ".", member, claim);
            }
            if (!byOctave) {
                in.skipTo(array.end());
            }
            return;
        }
        addLeaf(in, stored, array, scope, name);
        if (claim.takes(in, array, scope + name)) {
            in.skipTo(array.end());
        } else {
            array.skip(in);
        }
    }

    private void addLeaf(Mat5Stream in, Stored stored, Mat5Array array, String scope, String name) {
        MatFile.checkCount(file, ++visited);
        long position = in.position();
        Content content = array.content(visitor -> visit(stored, position, array, scope + name, visitor));
        // Getting past a member means unpacking it, so a matrix that is too large is refused right here.
        if (!scope.isEmpty() && array.end() - position > MOST_BYTES && content instanceof MatVariable.Entries entries) {
            Key.find(name).ifPresent(key -> Limits.check(key, file.toString(), entries.shape()));
        }
        variables.add(new MatVariable(file, scope, name, content));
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

    Mat5Stream open(Stored stored) throws IOException {
        InputStream in = bytesFrom(stored.offset);
        return new Mat5Stream(stored.compressed ? new InflaterInputStream(in) : in, order, byOctave);
    }

    private InputStream bytesFrom(long offset) throws IOException {
        return MatFile.bytesFrom(file, offset);
    }
}
