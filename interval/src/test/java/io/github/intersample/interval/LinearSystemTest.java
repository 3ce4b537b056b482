package io.github.intersample.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.testkit.IntervalArbitraries;
import io.github.intersample.testkit.MatrixArbitraries;
import io.github.intersample.testkit.MatrixNest;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class LinearSystemTest {
    @Provide
    Arbitrary<MatrixNest> matrices() {
        return MatrixArbitraries.nests(3, 3);
    }

    @Provide
    Arbitrary<Precision<?>> precisions() {
        return IntervalArbitraries.precisions();
    }

    @Property(seed = "1", tries = 200)
    void inversesHoldCramersRule(@ForAll("precisions") Precision<?> precision, @ForAll("matrices") MatrixNest nest) {
        RationalMatrix a = nest.member();
        Rational determinant = Rational.ZERO;
        for (int j = 0; j < 3; j++) {
            determinant = determinant.add(a.get(0, j).mul(cofactor(a, 0, j)));
        }
        var inverse = IntervalMatrix.of(precision, nest.inner()).inverse();
        assertTrue(determinant.signum() != 0 || inverse.isEmpty());
        for (int at = 0; at < 9 && inverse.isPresent(); at++) {
            assertTrue(inverse.get()
                    .get(at / 3, at % 3)
                    .contains(cofactor(a, at % 3, at / 3).div(determinant)));
        }
    }

    private static Rational cofactor(RationalMatrix a, int i, int j) {
        return a.get((i + 1) % 3, (j + 1) % 3)
                .mul(a.get((i + 2) % 3, (j + 2) % 3))
                .sub(a.get((i + 1) % 3, (j + 2) % 3).mul(a.get((i + 2) % 3, (j + 1) % 3)));
    }

    private static <I extends Enclosure<I>> IntervalMatrix<I> hilbert(Precision<I> p, int n) {
        return IntervalMatrix.of(p, n, n, (i, j) -> p.enclose(i + j + 1).recip());
    }

    @Test
    void moreDigitsSolveWhatBinary64Cannot() {
        assertTrue(hilbert(Precision.binary64(), 8)
                .inverse()
                .orElseThrow()
                .get(0, 0)
                .contains(64));
        assertEquals(Optional.empty(), hilbert(Precision.binary64(), 15).inverse());
        BigInterval corner =
                hilbert(Precision.digits(50), 15).inverse().orElseThrow().get(0, 0);
        assertTrue(corner.contains(225) && corner.wid() < 1e-25);
    }

    @Test
    void unitsDoNotMatter() {
        var a = IntervalMatrix.of(new double[][] {{0x1p-400, 0x1p300, 0}, {0x1p-700, -2, 0}, {0, 0, 3}});
        IntervalVector<Interval> x = a.solve(IntervalVector.of(0x1p302, 1, 0)).orElseThrow();
        assertTrue(x.get(0).contains(0x3p700) && x.get(0).wid() < 0x1p660);
        assertTrue(x.get(1).contains(1) && x.get(2).contains(0) && x.get(2).wid() < 1e-300);
        assertThrows(IllegalArgumentException.class, () -> a.solve(IntervalVector.of(1)));
    }
}
