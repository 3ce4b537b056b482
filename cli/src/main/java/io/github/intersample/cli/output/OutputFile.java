package io.github.intersample.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.intersample.files.BadInput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A file that is written beside its place and then renamed into it. A device or a pipe is written directly. */
public final class OutputFile {
    /** Writes text. */
    public interface Content {
        /** Writes to {@code out}, and leaves it open. */
        void writeTo(Writer out) throws IOException;
    }

    private final Path path;
    private final Path target;
    private final @Nullable Path draft;
    private final OutputStream bytes;
    private final Writer out;
    private boolean settled;

    OutputFile(Path path) {
        this.path = path;
        if (Files.isDirectory(path)) {
            throw new BadInput(path + ": this is a folder, not a file");
        }
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                target = path;
                draft = null;
                bytes = Files.newOutputStream(path, StandardOpenOption.WRITE);
                out = writer(bytes);
                return;
            }
            target = resolve(path);
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new AccessDeniedException(path.toString());
            }
            draft = target.resolveSibling(".intersample-"
                    + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
            // This also covers an interrupt from the keyboard.
            draft.toFile().deleteOnExit();
            bytes = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
            out = writer(bytes);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private static Writer writer(OutputStream bytes) {
        return new BufferedWriter(new OutputStreamWriter(bytes, UTF_8.newEncoder()));
    }

    /** Follows links, so that the file behind one is replaced and the link stays. */
    private static Path resolve(Path path) throws IOException {
        Path absolute = path.toAbsolutePath();
        Path folder = absolute.getParent();
        return Files.exists(path) || folder == null
                ? path.toRealPath()
                : folder.toRealPath().resolve(absolute.getFileName());
    }

    Path target() {
        return target;
    }

    /** Returns the path as the user gave it. */
    public Path path() {
        return path;
    }

    /** Adds text to the file. */
    public void write(Content content) {
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw unwritable(e);
        } catch (UncheckedIOException e) {
            throw unwritable(Objects.requireNonNull(e.getCause()));
        }
    }

    /** Adds bytes to the file. */
    public void writeBytes(byte[] content) {
        write(text -> {
            text.flush();
            bytes.write(content);
        });
    }

    void finish() {
        if (!settled) {
            write(Writer::close);
        }
    }

    void publish() {
        try {
            if (!settled && draft != null) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
            settled = true;
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Drops what was written, unless it is in its place already. */
    public void discard() {
        if (settled) {
            return;
        }
        settled = true;
        try (out) {
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        } catch (IOException ignored) {
            // The failure that led here matters more, and the draft is deleted at exit.
        }
    }

    private BadInput unwritable(IOException cause) {
        String reason = cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = "its folder does not exist";
        } else if (cause instanceof AccessDeniedException) {
            reason = "there is no permission";
        }
        return new BadInput(path + ": it cannot be written: " + reason, cause);
    }
}
