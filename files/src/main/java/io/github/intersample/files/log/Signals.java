package io.github.intersample.files.log;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The names of a sample's components.
 *
 * @param states one name for each state
 * @param inputs one name for each input
 */
public record Signals(List<String> states, List<String> inputs) {
    int width() {
        return states.size() + inputs.size();
    }

    String name(int component) {
        return component < states.size() ? states.get(component) : inputs.get(component - states.size());
    }

    /** Returns the name that a component has in every problem: {@code x1}, {@code u2}. */
    String numbered(int component) {
        return component < states.size() ? "x" + (component + 1) : "u" + (component - states.size() + 1);
    }

    /** Lists the names as a header would, shortened in the middle. */
    String example() {
        List<String> all = IntStream.range(0, width()).mapToObj(this::name).toList();
        return width() <= 8
                ? String.join(",", all)
                : String.join(",", all.subList(0, 3)) + ",...," + all.get(width() - 1);
    }
}
