package io.github.intersample.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MpcExampleTest {
    @Test
    void theRowsMakeTheLogsSafeAndTheProgramsFeasible(@TempDir Path folder) throws IOException, InterruptedException {
        Process story = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "../examples/Mpc.java",
                        folder.toString())
                .redirectError(folder.resolve("errors").toFile())
                .start();
        String told = new String(story.getInputStream().readAllBytes(), UTF_8).replace("\r", "");
        assertEquals(0, story.waitFor(), Files.readString(folder.resolve("errors")));

        int cart = told.indexOf("\nA cart");
        assertTrue(Files.readString(Path.of("../docs/tightening.md")).contains(told.substring(0, cart)), told);
        assertTrue(Files.readString(Path.of("../docs/invariant.md")).contains(told.substring(cart)), told);
        Run.of("verify", "../examples/cart.json", "--samples", folder.resolve("cart.csv"))
                .assertPrints(0, "SAFE");
        Run.of("verify", "../examples/converter.json", "--samples", folder.resolve("plain.csv"))
                .assertPrints(1, "only between sampling instants");
        Run.of("verify", "../examples/converter.json", "--samples", folder.resolve("tightened.csv"))
                .assertPrints(0, "SAFE");
    }
}
