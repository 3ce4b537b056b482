package io.github.intersample.files.problem;

import io.github.intersample.files.problem.Dimensions.Count;
import io.github.intersample.files.text.Messages;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a field as text or as the names of signals. */
final class Texts {
    private Texts() {}

    /** Returns the text, where a list stands for its lines, or empty if there is none. */
    static Optional<String> text(@Nullable Field field) {
        if (field == null) {
            return Optional.empty();
        }
        var lines = new Count((int) (field.shape().rows() * field.shape().cols()), "it is text");
        String text = String.join("\n", strings(field, lines));
        return text.isBlank() ? Optional.empty() : Optional.of(text);
    }

    /** Returns the names, or the letter with 1, 2 and so on if there are none. */
    static List<String> names(@Nullable Field field, Count count, String letter) {
        var names = new ArrayList<String>();
        if (field == null || field.shape().isEmpty()) {
            while (names.size() < count.value()) {
                names.add(letter + (names.size() + 1));
            }
            return names;
        }
        var seen = new HashSet<String>();
        for (String text : strings(field, count)) {
            // MATLAB's models have an empty name for each signal that was given none.
            String name = text.isBlank() ? letter + (names.size() + 1) : text.strip();
            if (!seen.add(name)) {
                throw field.fault("holds the name " + Messages.quote(name) + " twice");
            }
            names.add(name);
        }
        return names;
    }

    private static List<String> strings(Field field, Count count) {
        var strings = new ArrayList<String>();
        for (RawEntry cell : Vectors.cells(field, count)) {
            if (!(cell instanceof RawEntry.Text text)) {
                throw field.fault(strings.size(), 0, "must be text in quotes");
            }
            strings.add(text.text());
        }
        return strings;
    }
}
