package io.github.intersample.proofs;

import static io.github.intersample.proofs.Given.atMost;
import static io.github.intersample.proofs.Given.denseStiffPlant;
import static io.github.intersample.proofs.Given.log;
import static io.github.intersample.proofs.Given.plant;
import static io.github.intersample.proofs.Given.point;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.intersample.expm.Expm;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Rational;
import io.github.intersample.optimize.Optimizer;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WithoutLibrariesTest {
    /** Runs where only the libraries and the tests can be loaded. */
    public static final class Borderline implements Supplier<String> {
        @Override
        public String get() {
            return Stream.of("1.5", "1.54652084870809989", "1.6")
                    .map(bound -> Verifier.prepare(plant("-1 7; -7 -1", "-1; 0"), atMost("-2 2", bound), Rational.ONE)
                            .summarize(log("0.6 0.7 1"), 1)
                            .summary()
                            .verdict())
                    .map(verdict -> verdict instanceof Verdict.Undecided undecided
                            ? undecided.reason().name()
                            : verdict.outcome().name())
                    .collect(Collectors.joining(" "));
        }
    }

    /** Would take modal coordinates, but is far enough from its bound to do without. */
    public static final class DenseStiff implements Supplier<String> {
        @Override
        public String get() {
            Plant plant = denseStiffPlant(new Random(1), 20, false);
            return Verifier.prepare(plant, atMost("1" + " 0".repeat(19), "10"), Rational.ONE)
                    .verify(point("1" + " 1".repeat(19)), point("1"))
                    .outcome()
                    .name();
        }
    }

    @Test
    void aBorderlineCaseIsUndecidedAndSaysWhy() throws Exception {
        assertEquals("VIOLATED NO_HIGH_PRECISION SAFE", runAlone(Borderline.class));
    }

    @Test
    void aDenseStiffPlantStaysInItsOwnCoordinates() throws Exception {
        assertEquals("SAFE", runAlone(DenseStiff.class));
    }

    private static Object runAlone(Class<? extends Supplier<String>> program) throws Exception {
        URL[] path = Stream.of(program, Verifier.class, Optimizer.class, Expm.class, Interval.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (var loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            var alone = (Supplier<?>)
                    loader.loadClass(program.getName()).getConstructor().newInstance();
            return alone.get();
        }
    }
}
