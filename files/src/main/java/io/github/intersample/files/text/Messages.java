package io.github.intersample.files.text;

import io.github.intersample.files.BadInput;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;

/** Puts a user's text and files into messages. */
public final class Messages {
    private static final int LONGEST_QUOTE = 60;

    private Messages() {}

    /** Returns the error for a file that could not be opened or read. */
    public static BadInput unreadable(Path file, IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "there is no such file";
        } else if (cause instanceof AccessDeniedException) {
            reason = "there is no permission to read it";
        } else if (Files.isDirectory(file)) {
            reason = "this is a folder, not a file";
        } else {
            reason = "it cannot be read (" + cause.getMessage() + ")";
        }
        return new BadInput(file + ": " + reason, cause);
    }

    /** Returns the user's text in quotes, cut short if it is long. */
    public static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }

    /** Spells out the control characters of a text. */
    public static String printable(String message) {
        var text = new StringBuilder();
        for (int i = 0; i < message.length(); i++) {
            char c = message.charAt(i);
            if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                text.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                text.append(c);
            }
        }
        return text.toString();
    }

    /** Keeps a spreadsheet from taking a name in a CSV file for a formula. */
    public static String inert(String name) {
        return name.matches("(?s)\\s*[=+@-].*") ? "'" + name : name;
    }
}
