package io.github.intersample.files.problem;

import static io.github.intersample.files.problem.Mat5Stream.require;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;

/** The lines and words of a file in Octave's text format, from some byte on. */
final class OctaveLines implements Closeable {
    private static final int KEPT = 4096;

    private final InputStream in;
    private long position;
    private int next;

    OctaveLines(Path file, long offset) throws IOException {
        in = new BufferedInputStream(MatFile.bytesFrom(file, offset));
        position = offset;
        next = in.read();
    }

    long position() {
        return position;
    }

    private int take() throws IOException {
        require(next >= 0, "end of the file");
        int taken = next;
        next = in.read();
        position++;
        return taken;
    }

    /** Returns the rest of the line, of which only the start is kept. */
    String line() throws IOException {
        var line = new StringBuilder();
        while (next >= 0 && next != '\n') {
            char c = (char) take();
            if (line.length() < KEPT) {
                line.append(c);
            }
        }
        if (next >= 0) {
            take();
        }
        return line.toString().strip();
    }

    /** Returns the next word. A file that ends within it may have been cut there. */
    String word() throws IOException {
        while (next <= ' ') {
            take();
        }
        var word = new StringBuilder();
        while (next > ' ' && word.length() < KEPT) {
            word.append((char) take());
        }
        require(next >= 0 && next <= ' ', "end of a number");
        return word.toString();
    }

    /** Reads so many bytes as text, and keeps no more than one past the limit. */
    String text(long length) throws IOException {
        var bytes = new ByteArrayOutputStream();
        for (long k = 0; k < length; k++) {
            int b = take();
            if (k <= Limits.TEXT) {
                bytes.write(b);
            }
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    /** Tells whether the next line that is not blank is a comment, which is where Octave writes names and sizes. */
    boolean atComment() throws IOException {
        while (next >= 0 && next <= ' ') {
            take();
        }
        return next == '#' || next == '%';
    }

    /** Passes over data up to the next comment, and tells whether there is one. */
    boolean toComment() throws IOException {
        while (!atComment() && next >= 0) {
            line();
        }
        return next >= 0;
    }

    /** Reads the next comment as a keyword and its value; the value of a mere remark is empty. */
    Map.Entry<String, String> keyword() throws IOException {
        require(toComment(), "a keyword");
        String[] parts = line().substring(1).split(":", 2);
        return Map.entry(parts[0].strip(), parts.length > 1 ? parts[1].strip() : "");
    }

    /** Returns the value of the next comment, which must have this keyword. */
    String value(String keyword) throws IOException {
        Map.Entry<String, String> found = keyword();
        require(found.getKey().equals(keyword), keyword);
        return found.getValue();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
