package io.github.intersample.proofs;

import static io.github.intersample.proofs.Given.atMost;
import static io.github.intersample.proofs.Given.log;
import static io.github.intersample.proofs.Given.plant;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.intersample.expm.Expm;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Rational;
import io.github.intersample.optimize.Optimizer;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WithoutApfloatTest {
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

    @Test
    void aBorderlineCaseIsUndecidedAndSaysWhy() throws Exception {
        URL[] path = Stream.of(Borderline.class, Verifier.class, Optimizer.class, Expm.class, Interval.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (var loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            var borderline = (Supplier<?>) loader.loadClass(Borderline.class.getName())
                    .getConstructor()
                    .newInstance();
            assertEquals("VIOLATED NO_HIGH_PRECISION SAFE", borderline.get());
        }
    }
}
