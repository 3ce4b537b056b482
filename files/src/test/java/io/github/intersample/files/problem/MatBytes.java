package io.github.intersample.files.problem;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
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

    /** Returns a struct with one member. */
    byte[] holding(String name, String member, byte[] value) {
        return array(2, name, 1, 1, element(5, ints(member.length())), text(member), value);
    }

    /** Returns a struct whose members have names of one letter. */
    byte[] struct(String name, String letters, byte[]... members) {
        return array(2, name, 1, 1, element(5, ints(1)), text(letters), join(members));
    }

    byte[] object(String name, String className) {
        return opaque(name, className, matrix("", 1, 1));
    }

    /** Returns an ss object as MATLAB saves it, and the nameless variable with its a, b, c, d, e, Delay and Ts. */
    byte[] ss(String name, byte[]... properties) throws IOException {
        byte[] names = Arrays.copyOf("Data_\0a\0b\0c\0d\0e\0Delay\0Ts\0".getBytes(ISO_8859_1), 32);
        byte[] objects = ints(0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 1, 2, 0, 0, 0, 2, 2);
        byte[] blocks = ints(0, 0, 1, 1, 1, 7, 7, 2, 1, 0, 3, 1, 1, 4, 1, 2, 5, 1, 3, 6, 1, 4, 7, 1, 5, 8, 1, 6);
        int end = 72 + objects.length + blocks.length;
        byte[] directory = join(ints(4, 8, 72, 72, 72, 72 + objects.length, end, end, 0, 0), names, objects, blocks);
        byte[] cells = array(
                1,
                "",
                10,
                1,
                array(9, "", directory.length, 1, element(2, directory)),
                element(14, new byte[0]),
                join(properties),
                reference(2));
        byte[] insides = join(
                new byte[8], array(2, "", 1, 1, element(5, ints(4)), text("MCOS"), opaque("", "FileWrapper__", cells)));
        return join(opaque(name, "ss", reference(1)), compressed(array(9, "", 1, insides.length, element(2, insides))));
    }

    private byte[] reference(int object) {
        return array(13, "", 6, 1, element(6, ints(0xDD000000, 2, 1, 1, object, 1)));
    }

    private byte[] opaque(String name, String className, byte[] content) {
        return element(14, join(element(6, ints(17, 0)), text(name), text("MCOS"), text(className), content));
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
