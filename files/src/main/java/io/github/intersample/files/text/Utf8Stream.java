package io.github.intersample.files.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** Some text and then that of a reader, in UTF-8. */
final class Utf8Stream extends InputStream {
    private final Reader in;
    private final char[] chars = new char[8192];
    private final StringBuilder pending;
    private ByteArrayInputStream bytes = new ByteArrayInputStream(new byte[0]);
    private boolean ended;

    Utf8Stream(String first, Reader in) {
        this.in = in;
        pending = new StringBuilder(first);
    }

    @Override
    public int read() throws IOException {
        return encoded().read();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        return length == 0 ? 0 : encoded().read(into, offset, length);
    }

    private InputStream encoded() throws IOException {
        while (bytes.available() == 0 && !ended) {
            int count = in.read(chars);
            ended = count < 0;
            pending.append(chars, 0, Math.max(count, 0));
            // Half of a surrogate pair waits for the other.
            int whole = pending.length() - (count > 0 && Character.isHighSurrogate(chars[count - 1]) ? 1 : 0);
            bytes = new ByteArrayInputStream(pending.substring(0, whole).getBytes(StandardCharsets.UTF_8));
            pending.delete(0, whole);
        }
        return bytes;
    }
}
