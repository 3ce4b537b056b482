package io.github.intersample.proofs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the sources of this module, and keeps its shape. */
class ArchitectureTest {
    private static final Path SOURCES = Path.of("src/main/java/io/github/intersample/proofs");
    private static final Pattern IMPORT =
            Pattern.compile("import (?:static )?io\\.github\\.intersample\\.proofs\\.((?:[a-z]\\w*\\.)*)[A-Z]");

    private static List<Path> sources() throws IOException {
        try (Stream<Path> files = Files.walk(SOURCES)) {
            return files.filter(file -> file.toString().endsWith(".java")
                            && !file.toString().endsWith("-info.java"))
                    .toList();
        }
    }

    @Test
    void thePackagesFormNoCycle() throws IOException {
        var uses = new TreeMap<String, Set<String>>();
        for (Path file : sources()) {
            var name = new StringBuilder();
            SOURCES.relativize(file.getParent())
                    .forEach(part -> name.append(part.toString().isEmpty() ? "" : part + "."));
            Set<String> used = uses.computeIfAbsent(name.toString(), key -> new TreeSet<>());
            IMPORT.matcher(Files.readString(file)).results().forEach(match -> used.add(match.group(1)));
            used.remove(name.toString());
        }
        assertTrue(uses.get("").contains("search.") && uses.get("search.").contains("envelope."), "no import was read");
        // What uses nothing that is left is in no cycle.
        boolean shrinks = true;
        while (shrinks) {
            Set<String> left = Set.copyOf(uses.keySet());
            shrinks = uses.values().removeIf(used -> Collections.disjoint(used, left));
        }
        assertEquals(Map.of(), uses);
    }

    /** The checker of format 1 is frozen, names and all. */
    @Test
    void noTwoClassesShareAName() throws IOException {
        Map<String, List<String>> places = sources().stream()
                .filter(file -> !file.getParent().endsWith("format1"))
                .collect(Collectors.groupingBy(
                        file -> file.getFileName().toString(),
                        Collectors.mapping(file -> SOURCES.relativize(file).toString(), Collectors.toList())));
        assertEquals(
                List.of(),
                places.values().stream().filter(files -> files.size() > 1).toList());
    }
}
