package io.github.intersample.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saves the tutorial's files, runs its commands, and compares what they print with the page. */
class TutorialTest {
    private static final Pattern FILE = Pattern.compile("(?ms)^```json (\\S+)\n(.*?)^```");
    private static final Pattern COMMAND = Pattern.compile("(?ms)^```console\n\\$ intersample (.*?)\n(.*?)^```");

    @Test
    void eachCommandPrintsWhatThePageShows(@TempDir Path folder) throws IOException {
        String page = Files.readString(Path.of("../docs/tutorial.md"));
        FILE.matcher(page).results().forEach(file -> Run.write(folder, file.group(1), file.group(2)));
        List<MatchResult> commands = COMMAND.matcher(page).results().toList();
        assertEquals(4, commands.size());
        for (MatchResult command : commands) {
            Object[] words = Stream.of(command.group(1).split(" ", -1))
                    .map(word -> word.contains(".") ? folder.resolve(word) : word)
                    .toArray();
            assertEquals(command.group(2), Run.of(words).out().replace("\r\n", "\n"));
        }
    }
}
