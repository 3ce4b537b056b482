package io.github.intersample.bench;

import io.github.intersample.expm.Expm;
import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.RationalMatrix;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The enclosure of one matrix exponential. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and then calls the setup.
public class Exponentials {
    @Param("")
    String matrixFile;

    @Param("4")
    int size;

    /** Decimal digits, or 0 for binary64. */
    @Param("0")
    int digits;

    private IntervalMatrix<?> matrix;

    @Setup
    public void read() throws IOException {
        RationalMatrix exact = RationalMatrix.of(Exchange.matrix(matrixFile, size));
        matrix = digits == 0
                ? IntervalMatrix.of(Precision.binary64(), exact)
                : IntervalMatrix.of(Precision.digits(digits), exact);
        Exchange.note("width", relativeWidth(exp()));
    }

    @Benchmark
    public IntervalMatrix<?> exp() {
        return Expm.exp(matrix);
    }

    private static <I extends Enclosure<I>> double relativeWidth(IntervalMatrix<I> m) {
        IntervalMatrix<I> widths = IntervalMatrix.of(
                m.precision(),
                m.rows(),
                m.cols(),
                (i, j) -> m.get(i, j).supPoint().sub(m.get(i, j).infPoint()));
        return widths.normInf().div(m.normInf().supPoint()).sup();
    }
}
