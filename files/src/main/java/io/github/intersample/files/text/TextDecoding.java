package io.github.intersample.files.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Reads text in whichever encoding an editor, a spreadsheet or a shell saved it. */
public final class TextDecoding {
    private static final int SNIFFED_BYTES = 512;

    private TextDecoding() {}

    /**
     * Returns the text of the stream, without its byte-order mark. UTF-16 is known by its mark or by its zero bytes,
     * and UTF-32 by its mark. Anything else is UTF-8, where a byte that does not fit is Windows-1252. Closing the
     * reader closes the stream.
     *
     * @throws IOException if the start of the stream cannot be read
     */
    public static Reader open(InputStream bytes) throws IOException {
        var in = new PushbackInputStream(bytes, SNIFFED_BYTES);
        byte[] start = in.readNBytes(SNIFFED_BYTES);
        int mark = startsWith(start, 0xEF, 0xBB, 0xBF) ? 3 : 0;
        in.unread(start, mark, start.length - mark);
        Charset charset = mark > 0 ? StandardCharsets.UTF_8 : charset(start);
        return charset.equals(StandardCharsets.UTF_8) ? new LenientUtf8Reader(in) : new InputStreamReader(in, charset);
    }

    /**
     * Returns some text and then the rest of a reader from {@link #open}, as bytes for {@link #decode}. Most files need
     * no work for that.
     */
    public static InputStream rest(String first, Reader opened) {
        return opened instanceof LenientUtf8Reader utf8 ? utf8.rest(first) : new Utf8Stream(first, opened);
    }

    /** Decodes UTF-8, where a byte that does not fit is Windows-1252. */
    public static String decode(byte[] bytes, int from, int length) {
        String strict = new String(bytes, from, length, StandardCharsets.UTF_8);
        if (strict.indexOf('\uFFFD') < 0) {
            return strict;
        }
        CharBuffer chars = CharBuffer.allocate(length);
        LenientUtf8Reader.decode(
                StandardCharsets.UTF_8.newDecoder(), ByteBuffer.wrap(bytes, from, length), chars, true);
        return chars.flip().toString();
    }

    private static Charset charset(byte[] start) {
        if (startsWith(start, 0xFF, 0xFE, 0, 0) || startsWith(start, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(start, 0xFF, 0xFE) || startsWith(start, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        // In UTF-16 every digit, separator and line end has a zero byte, always on the same side.
        int zerosSecond = 0;
        for (int i = 0; i + 1 < start.length; i += 2) {
            zerosSecond += (start[i + 1] == 0 ? 1 : 0) - (start[i] == 0 ? 1 : 0);
        }
        if (Math.abs(zerosSecond) <= start.length / 16) {
            return StandardCharsets.UTF_8;
        }
        return zerosSecond > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private static boolean startsWith(byte[] start, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= start.length || (start[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
