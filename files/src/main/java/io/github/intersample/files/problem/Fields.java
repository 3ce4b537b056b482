package io.github.intersample.files.problem;

import io.github.intersample.files.Warning;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What has been gathered of a problem from its files.
 *
 * @param keys the value of each key; a group has one without entries, which only tells its place
 */
record Fields(Map<Key, Field> keys, Map<String, Field> parameters, List<Path> sources, List<Warning> warnings) {
    Fields(Path file) {
        this(new EnumMap<>(Key.class), new LinkedHashMap<>(), new ArrayList<>(List.of(file)), new ArrayList<>());
    }

    Path file() {
        return sources.get(0);
    }

    void openGroup(Key group, String place) {
        keys.putIfAbsent(group, new Field(place, group.toString(), Shape.list(0), visitor -> {}));
    }

    void addParameter(String name, Field value) {
        if (parameters.put(name, value) != null) {
            throw value.fault("is given twice");
        }
        if (parameters.size() > Limits.PARAMETERS) {
            throw value.fault("is past the limit of 100 parameters");
        }
    }
}
