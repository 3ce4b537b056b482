package io.github.intersample.files.problem;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** The kinds of file that users offer as a problem or a model, told by their first bytes and not by their name. */
enum Format {
    MAT_5("a MAT-file of version 5 to 7"),
    MAT_73("a MAT-file of version 7.3"),
    MAT_4("a MAT-file of version 4"),
    MAT_4_BIG_ENDIAN("a MAT-file of version 4"),
    OCTAVE_TEXT("in Octave's text format"),
    OCTAVE_BINARY("in Octave's binary format"),
    HDF5("plain HDF5 and no MAT-file"),
    ARCHIVE("a compressed archive"),
    OTHER("no MAT-file");

    /** The length of a MAT-file's header. */
    static final int HEADER = 128;

    private final String description;

    Format(String description) {
        this.description = description;
    }

    /** Tells the format from the first {@link #HEADER} bytes, or from all of a shorter file. */
    static Format of(byte[] bytes) {
        String start = new String(bytes, StandardCharsets.ISO_8859_1);
        if (start.endsWith("\0\1IM") || start.endsWith("\1\0MI")) {
            return MAT_5;
        }
        if (start.endsWith("\0\2IM") || start.endsWith("\2\0MI")) {
            return MAT_73;
        }
        if (start.startsWith("# Created by Octave") || start.startsWith("# name:")) {
            return OCTAVE_TEXT;
        }
        if (start.startsWith("Octave-1-")) {
            return OCTAVE_BINARY;
        }
        if (start.startsWith("\211HDF")) {
            return HDF5;
        }
        if (start.startsWith("\37\213") || start.startsWith("PK\3\4")) {
            return ARCHIVE;
        }
        if (isVersion4(bytes, ByteOrder.LITTLE_ENDIAN, 0)) {
            return MAT_4;
        }
        return isVersion4(bytes, ByteOrder.BIG_ENDIAN, 1000) ? MAT_4_BIG_ENDIAN : OTHER;
    }

    /** Version 4 has no header: it starts with a type code, two sizes, a flag for complex data and a name's length. */
    private static boolean isVersion4(byte[] bytes, ByteOrder order, int firstCode) {
        if (bytes.length < 20) {
            return false;
        }
        ByteBuffer words = ByteBuffer.wrap(bytes).order(order);
        return Integer.compareUnsigned(words.getInt(0) - firstCode, 52) <= 0
                && words.getInt(12) >>> 1 == 0
                && words.getInt(16) > 1
                && words.getInt(16) <= 64;
    }

    @Override
    public String toString() {
        return description;
    }
}
