package io.github.intersample.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ClassicFunctionsTest {
    private static final Rational REFERENCE_ERROR = Rational.parse("1e-55");

    @TestFactory
    Stream<DynamicTest> nineDigitsInBinary64() {
        return all(Optimizer.defaults(), Precision.binary64(), "1e-9");
    }

    @TestFactory
    Stream<DynamicTest> nineDigitsWithThePapersSettings() {
        return Stream.of(Overestimator.AFFINE, Overestimator.QUADRATIC, Overestimator.CONCAVE)
                .flatMap(type -> all(Optimizer.paper(type), Precision.binary64(), "1e-9"));
    }

    @TestFactory
    Stream<DynamicTest> fortyDigits() {
        return all(Optimizer.defaults(), Precision.digits(50), "1e-40");
    }

    private static <I extends Enclosure<I>> Stream<DynamicTest> all(
            Optimizer optimizer, Precision<I> precision, String width) {
        Rational tolerance = Rational.parse(width);
        return Classic.<I>all().stream()
                .map(classic -> dynamicTest(classic.name(), () -> {
                    Optimum<I> optimum = classic.minimize(optimizer.withTolerance(tolerance), precision);
                    Rational minimum = Rational.parse(classic.minimum());
                    Rational lower = optimum.value().exactInf();
                    Rational upper = optimum.value().exactSup();
                    String message = classic.name() + ": " + optimum;
                    assertEquals(Stop.TOLERANCE, optimum.stop(), message);
                    assertTrue(lower.compareTo(minimum.add(REFERENCE_ERROR)) <= 0, message);
                    assertTrue(upper.compareTo(minimum.sub(REFERENCE_ERROR)) >= 0, message);
                    assertTrue(upper.sub(lower).compareTo(tolerance) <= 0, message);
                    assertTrue(optimum.bisections() < 200, message);
                }));
    }
}
