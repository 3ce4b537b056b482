package io.github.intersample.testkit.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Verifier;
import io.github.intersample.testkit.Falsified;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.PerProperty;

/** The example of docs/testkit.md. */
class SaturatingControllerTest {
    final Plant cart = Plant.of(new double[][] {{0, 1}, {0, 0}}, new double[][] {{0}, {1}});
    final Constraints track = Constraints.none().withPolytope(new double[][] {{1, 0}, {-1, 0}}, new double[] {1, 1});
    final Verifier verifier = Verifier.prepare(cart, track, 1.0);

    @Provide
    Arbitrary<double[]> states() {
        Box envelope = Box.of(new double[] {-1, -1}, new double[] {1, 1});
        return PlantArbitraries.statesNear(cart, Constraints.none().withStates(envelope));
    }

    @Property(seed = "1")
    @PerProperty(RunsOffTheEnd.class)
    void staysOnTheTrack(@ForAll("states") double[] x) {
        double u = Math.max(-2, Math.min(2, -2 * x[0] - 2 * x[1]));
        assertTrue(Math.abs(x[0] + x[1] + u / 2) <= 1); // The next sample is always on the track.
        HoldAssertions.assertSafe(verifier, x, u);
    }

    static final class RunsOffTheEnd extends Falsified {
        @Override
        protected void check(Object shrunk, Throwable failure) {
            double[] x = (double[]) shrunk;
            assertEquals(1, Math.abs(x[0]));
            assertTrue(x[0] * x[1] > 0);
            assertTrue(failure.getMessage().contains("(at most 1) is violated 0.5 into the hold"), failure::getMessage);
            assertTrue(failure.getMessage().contains("Witness[sample=1, time="), failure::getMessage);
        }
    }

    @Example
    void thePageShowsThisCode() throws IOException {
        String source =
                Files.readString(Path.of("src/test/java", getClass().getName().replace('.', '/') + ".java"));
        String page = Files.readString(Path.of("../docs/testkit.md"));
        String block = page.substring(page.indexOf("final Plant cart"));
        block.substring(0, block.indexOf("```"))
                .lines()
                .forEach(line -> assertTrue(source.contains(line.strip()), line));
    }
}
