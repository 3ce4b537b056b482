package io.github.intersample.files.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** UTF-8, with Windows-1252 for each byte that does not fit: a stream cannot be read twice to find out which it is. */
final class LenientUtf8Reader extends Reader {
    private static final int BUFFER = 1 << 16;

    private final InputStream in;
    private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    // No byte gives more than one char, so that decoding never runs out of room.
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private boolean ended;

    LenientUtf8Reader(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (length > 0 && !chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    private void decodeMore() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        chars.clear();
        decode(decoder, bytes, chars, ended);
        chars.flip();
    }

    static void decode(CharsetDecoder utf8, ByteBuffer bytes, CharBuffer into, boolean ended) {
        while (utf8.decode(bytes, into, ended).isError()) {
            into.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
        }
    }

    /** Returns some text and then all that is yet to be read, as bytes that decode to the same. */
    InputStream rest(String first) {
        var undecoded = new ByteArrayInputStream(bytes.array(), bytes.position(), bytes.remaining());
        return new SequenceInputStream(
                new ByteArrayInputStream((first + chars).getBytes(StandardCharsets.UTF_8)),
                ended ? undecoded : new SequenceInputStream(undecoded, in));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
