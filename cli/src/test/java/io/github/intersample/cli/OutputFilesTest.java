package io.github.intersample.cli;

import static io.github.intersample.cli.Run.throwBelow;
import static io.github.intersample.cli.Run.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    @TempDir
    Path folder;

    private Path problem;
    private Path log;

    @BeforeEach
    void writeInputs() {
        problem = throwBelow(folder, "1");
        log = write(folder, "log.csv", "0,0,0\n");
    }

    private Run verdictsTo(Object path) {
        return Run.of("verify", problem, "--samples", log, "--verdicts", path);
    }

    private List<String> files() throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return all.map(path -> path.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        verdictsTo(problem).assertRefused("this is an input");
        verdictsTo(folder.resolve(".").resolve("log.csv")).assertRefused("this is an input");
        assertEquals("0,0,0\n", Files.readString(log));
    }

    @Test
    void twoOutputsNeedTwoFiles() throws IOException {
        Run.of("verify", problem, "--verdicts", folder.resolve("out"), "--certificate", folder.resolve("./out"))
                .assertRefused("two outputs");
        assertEquals(List.of("log.csv", "throw.json"), files());
    }

    @Test
    void aFailedRunKeepsTheOldFile() throws IOException {
        Path verdicts = write(folder, "verdicts.csv", "old");
        write(folder, "log.csv", "0,0,0\n".repeat(20_000) + "0,oops,0\n");
        verdictsTo(verdicts).assertRefused("line 20001");
        assertEquals("old", Files.readString(verdicts));
        assertEquals(List.of("log.csv", "throw.json", "verdicts.csv"), files());
    }

    @Test
    void aBadPathIsNamed() {
        verdictsTo(folder.resolve("none/out.csv")).assertRefused("its folder does not exist");
        verdictsTo(folder).assertRefused("this is a folder");
        verdictsTo("-").assertRefused("needs a file's name");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAreFollowed() throws IOException {
        verdictsTo(Files.createSymbolicLink(folder.resolve("soft"), log)).assertRefused("this is an input");
        verdictsTo(Files.createLink(folder.resolve("hard"), log)).assertRefused("this is an input");
        Path real = write(folder, "real.csv", "old");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), real);
        assertEquals(0, verdictsTo(link).code());
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("sample,verdict\n1,safe\n", Files.readString(real));
    }
}
