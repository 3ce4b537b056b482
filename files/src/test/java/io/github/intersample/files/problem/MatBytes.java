package io.github.intersample.files.problem;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.DeflaterOutputStream;

/** Builds version 5 MAT-files byte by byte, for what SciPy and Octave do not write. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is freshly allocated.
record MatBytes(ByteOrder order) {
    static final MatBytes LITTLE = new MatBytes(ByteOrder.LITTLE_ENDIAN);

    byte[] file(byte[]... variables) {
        byte[] header = buffer(128)
                .putShort(124, (short) 0x100)
                .putShort(126, (short) 0x4D49)
                .array();
        return join(header, join(variables));
    }

    /** Returns a real matrix with these entries, column by column. */
    byte[] matrix(String name, int rows, double... entries) {
        ByteBuffer data = buffer(8 * entries.length);
        data.asDoubleBuffer().put(entries);
        return array(6, name, rows, entries.length / rows, element(9, data.array()));
    }

    byte[] array(int flags, String name, int rows, int cols, byte[]... parts) {
        return element(14, join(element(6, ints(flags, 0)), element(5, ints(rows, cols)), text(name), join(parts)));
    }

    /** Returns a struct whose members have names of one letter. */
    byte[] struct(String name, String letters, byte[]... members) {
        return array(2, name, 1, 1, element(5, ints(1)), text(letters), join(members));
    }

    byte[] object(String name, String className) {
        return element(14, join(element(6, ints(17, 0)), text(name), text("MCOS"), text(className), matrix("", 1, 1)));
    }

    byte[] compressed(byte[] variable) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(packed)) {
            out.write(variable);
        }
        return join(ints(15, packed.size()), packed.toByteArray());
    }

    byte[] element(int type, byte[] data) {
        return join(ints(type, data.length), data, new byte[-data.length & 7]);
    }

    byte[] ints(int... values) {
        ByteBuffer data = buffer(4 * values.length);
        data.asIntBuffer().put(values);
        return data.array();
    }

    ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(order);
    }

    private byte[] text(String text) {
        return element(1, text.getBytes(ISO_8859_1));
    }

    private static byte[] join(byte[]... parts) {
        var all = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            all.writeBytes(part);
        }
        return all.toByteArray();
    }
}
