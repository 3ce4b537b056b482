package io.github.intersample.files.problem;

import io.github.intersample.interval.Rational;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** The tagged data elements of a MAT-file of version 5 to 7, read front to back. */
final class Mat5Stream implements Closeable {
    static final int MATRIX = 14;
    static final int COMPRESSED = 15;

    private static final int INT8 = 1;
    static final int UINT8 = 2;
    static final int INT16 = 3;
    static final int UINT16 = 4;
    static final int INT32 = 5;
    private static final int UINT32 = 6;
    static final int SINGLE = 7;
    static final int DOUBLE = 9;
    private static final int INT64 = 12;
    private static final int UINT64 = 13;
    private static final int UTF8 = 16;
    private static final int UTF16 = 17;
    private static final int UTF32 = 18;

    /** The start of an element: its type, the bytes of its data and the position of the next element. */
    record Tag(int type, long size, long end) {
        long count() throws IOException {
            return size / width();
        }

        int width() throws IOException {
            return switch (type) {
                case INT8, UINT8, UTF8 -> 1;
                case INT16, UINT16, UTF16 -> 2;
                case INT32, UINT32, SINGLE, UTF32 -> 4;
                case INT64, UINT64, DOUBLE -> 8;
                default -> throw new IOException("unknown data type " + type);
            };
        }
    }

    private final InputStream in;
    private final boolean bigEndian;
    private final boolean byOctave;
    private final byte[] scratch = new byte[1 << 13];
    private long position;

    Mat5Stream(InputStream in, ByteOrder order, boolean byOctave) {
        this.byOctave = byOctave;
        this.in = new BufferedInputStream(in);
        this.bigEndian = order.equals(ByteOrder.BIG_ENDIAN);
    }

    static void require(boolean wellFormed, String what) throws IOException {
        if (!wellFormed) {
            throw new IOException(what);
        }
    }

    boolean isByOctave() {
        return byOctave;
    }

    long position() {
        return position;
    }

    Tag tag() throws IOException {
        int first = (int) unsigned(4);
        // An element of up to four bytes packs its size into the upper half of its type.
        if (first >>> 16 != 0) {
            require(first >>> 16 <= 4, "size of a small element");
            return new Tag(first & 0xFFFF, first >>> 16, position + 4);
        }
        long size = unsigned(4);
        return new Tag(first, size, position + (first == COMPRESSED ? size : (size + 7) & ~7L));
    }

    /** Reads the next value of the element exactly, whatever type it is stored as. */
    RawEntry number(Tag tag) throws IOException {
        long bits = unsigned(tag.width());
        if (bits == 0) {
            return RawEntry.ZERO;
        }
        int unused = 64 - 8 * tag.width();
        return switch (tag.type) {
            case DOUBLE -> RawEntry.of(Double.longBitsToDouble(bits));
            case SINGLE -> RawEntry.of(Float.intBitsToFloat((int) bits));
            case INT8, INT16, INT32, INT64 -> new RawEntry.Exact(Rational.of((bits << unused) >> unused));
            case UINT8, UINT16, UINT32, UINT64 ->
                new RawEntry.Exact(Rational.of(new BigInteger(Long.toUnsignedString(bits)), BigInteger.ONE));
            default -> throw new IOException("text in the place of numbers");
        };
    }

    /** Reads an element of sizes or indices, and drops those past the given count. */
    int[] integers(long most) throws IOException {
        Tag tag = tag();
        require(tag.type == INT32 || tag.type == UINT32, "type of an index");
        IntStream.Builder values = IntStream.builder();
        for (long k = Math.min(most, tag.count()); k > 0; k--) {
            values.add((int) unsigned(4));
        }
        skipTo(tag.end);
        return values.build().toArray();
    }

    /** Reads an element of at most so many bytes. */
    ByteBuffer bytes(long most) throws IOException {
        return ByteBuffer.wrap(bytes(tag(), most)).order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    private byte[] bytes(Tag tag, long most) throws IOException {
        require(tag.size <= most, "length of an element");
        byte[] bytes = in.readNBytes((int) tag.size);
        position += bytes.length;
        skipTo(tag.end);
        return bytes;
    }

    /** Reads an element of at most so many bytes as text. */
    String text(long most) throws IOException {
        Tag tag = tag();
        byte[] bytes = bytes(tag, most);
        String order = bigEndian ? "BE" : "LE";
        Charset charset = switch (tag.type) {
            case INT8, UINT8 -> StandardCharsets.ISO_8859_1;
            case UTF8 -> StandardCharsets.UTF_8;
            case UINT16, UTF16 -> Charset.forName("UTF-16" + order);
            case UTF32 -> Charset.forName("UTF-32" + order);
            default -> throw new IOException("numbers in the place of text");
        };
        return new String(bytes, charset);
    }

    /** Moves on to the position. Skipped bytes are read, so that a file that is cut short shows. */
    void skipTo(long target) throws IOException {
        require(target >= position, "an element overruns the one around it");
        while (position < target) {
            int count = in.read(scratch, 0, (int) Math.min(scratch.length, target - position));
            if (count < 0) {
                throw new EOFException();
            }
            position += count;
        }
    }

    /** Reads to the end of a compressed element, which is where its checksum is tested. */
    void finish() throws IOException {
        require(in.readNBytes(scratch, 0, scratch.length) < scratch.length, "data after the end of a variable");
    }

    /** Reads a whole number of so many bytes. */
    long unsigned(int width) throws IOException {
        if (in.readNBytes(scratch, 0, width) < width) {
            throw new EOFException();
        }
        position += width;
        long value = 0;
        for (int i = 0; i < width; i++) {
            value = (value << 8) | (scratch[bigEndian ? i : width - 1 - i] & 0xFF);
        }
        return value;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
