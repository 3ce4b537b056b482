package io.github.intersample.files.problem;

import static io.github.intersample.files.problem.Mat5Stream.require;

import io.github.intersample.files.problem.Mat5File.Stored;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Lists the properties of MATLAB's model objects as members of their variables.
 *
 * <p>Such a variable holds only the number of its object. The values are the cells of one array in a variable without a
 * name. The first cell is a directory: a version, a count of names and eight offsets; the names; and tables at those
 * offsets, of which the third gives each object its block of properties in the second or else the fourth.
 */
final class Mat5Objects {
    private static final int REFERENCE = 0xDD000000;
    private static final int MOST_DIRECTORY_BYTES = 64 << 20;

    /** Each property costs a pass over the cells. */
    private static final int MOST_OBJECTS = 256;

    /** What says which plant an object is, and what holds that. */
    private static final Pattern WANTED = Pattern.compile("[a-e]|Ts|Data_|any|.*(Delay|Offset|TimeUnit).*");

    private record Pending(String label, int object) {}

    private final Mat5File file;
    private final List<Pending> pending = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<Long> cellStarts = new ArrayList<>();
    private ByteBuffer directory = ByteBuffer.allocate(0);

    Mat5Objects(Mat5File file) {
        this.file = file;
    }

    /** Notes a variable that is a model object. */
    boolean takesVariable(Mat5Stream in, Mat5Array array, String label) throws IOException {
        if (!array.isOpaque() || !MatVariable.isModelClass(array.className())) {
            return false;
        }
        takesReference(in, Mat5Array.read(in), label);
        return true;
    }

    /** A reference is a mark, the number of dimensions, the dimensions, the object and its class. */
    private boolean takesReference(Mat5Stream in, Mat5Array array, String label) throws IOException {
        if (!array.mayBeReference()) {
            return false;
        }
        int[] words = in.integers(6);
        if (words.length == 6 && words[0] == REFERENCE && pending.size() < MOST_OBJECTS) {
            pending.add(new Pending(label, words[4]));
        }
        return true;
    }

    void listProperties(Stored insides) throws IOException {
        if (pending.isEmpty()) {
            return;
        }
        try {
            index(insides);
            // Listing an object adds those that it refers to.
            for (int k = 0; k < pending.size(); k++) {
                list(insides, pending.get(k));
            }
        } catch (IndexOutOfBoundsException e) {
            throw new IOException("the directory of objects points outside itself", e);
        }
    }

    private void index(Stored insides) throws IOException {
        try (Mat5Stream in = file.open(insides)) {
            Mat5Array.read(in);
            // The bytes are a MAT-file of their own, with a header of eight bytes and one struct.
            in.tag();
            in.skipTo(in.position() + 8);
            require(Mat5Array.read(in).hasMembers() && Mat5Array.members(in).indexOf("MCOS") == 0, "struct of objects");
            require(Mat5Array.read(in).isOpaque(), "wrapper of objects");
            Mat5Array cells = Mat5Array.read(in);
            require(cells.isCellArray(), "cells of objects");
            for (int k = 0; k < cells.count(); k++) {
                cellStarts.add(in.position());
                Mat5Array cell = Mat5Array.read(in);
                if (k == 0) {
                    directory = in.bytes(MOST_DIRECTORY_BYTES);
                }
                in.skipTo(cell.end());
            }
        }
        var name = new StringBuilder();
        for (int at = 40; names.size() < directory.getInt(4); at++) {
            if (directory.get(at) == 0) {
                names.add(name.toString());
                name.setLength(0);
            } else {
                name.append((char) directory.get(at));
            }
        }
    }

    private int table(int number) {
        return directory.getInt(4 + 4 * number);
    }

    private void list(Stored insides, Pending object) throws IOException {
        int entry = table(3) + 24 * object.object;
        require(object.object > 0 && entry < table(4), "number of an object");
        boolean custom = directory.getInt(entry + 12) != 0;
        // A block is a count and so many triples, padded to eight bytes: a name, a kind of value and the value.
        int at = table(custom ? 2 : 4);
        for (int block = directory.getInt(entry + (custom ? 12 : 16)); block > 0; block--) {
            require(directory.getInt(at) >>> 16 == 0, "count of properties");
            at += (4 + 12 * directory.getInt(at) + 7) & ~7;
        }
        for (int left = directory.getInt(at), triple = at + 4; left > 0; left--, triple += 12) {
            String name = names.get(directory.getInt(triple) - 1);
            if (!WANTED.matcher(name).matches()) {
                continue;
            }
            require(directory.getInt(triple + 4) == 1, "a property that is no cell");
            try (Mat5Stream in = file.open(insides)) {
                in.skipTo(cellStarts.get(directory.getInt(triple + 8) + 2));
                file.add(in, insides, Mat5Array.read(in), object.label + ".", name, this::takesReference);
            }
        }
    }
}
