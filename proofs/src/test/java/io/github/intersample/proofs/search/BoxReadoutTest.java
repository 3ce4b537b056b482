package io.github.intersample.proofs.search;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Engine;
import io.github.intersample.proofs.Given;
import io.github.intersample.proofs.envelope.Affine;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.model.Bounds;
import io.github.intersample.proofs.model.Region;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BoxReadoutTest {
    /** Two parameters and two free factors, whose corners are few enough to visit. */
    @Property(tries = 200, seed = "90")
    void theBoundCoversEveryCornerAndTheCandidateIsAttained(@ForAll long seed, @ForAll boolean upper) {
        var random = new Random(seed);
        SignedConstraint above =
                Engine.constraint(Given.plant("1 1; 1 1", "1; 1"), Given.matrix("1 0 0"), Rational.ONE);
        SignedConstraint constraint = upper ? above : above.opposite();
        var samples = new Region(List.of(
                new Bounds(Rational.of(-1), Rational.of(2)),
                new Bounds(Rational.ONE, Rational.of(3)),
                Bounds.point(Rational.ONE)));
        List<RationalMatrix> blocks = IntStream.range(0, 3)
                .mapToObj(b -> RationalMatrix.of(IntStream.range(0, 3)
                        .mapToObj(r -> Given.randomVector(random, 3, b == 0 ? 3 : 1))
                        .toList()))
                .toList();
        var piece = new Piece<>(
                Rational.ZERO,
                Rational.ONE,
                new Affine<>(blocks.stream()
                        .map(block -> IntervalMatrix.of(Precision.binary64(), block))
                        .toList()));
        var readout = new BoxReadout<>(
                Precision.binary64(),
                constraint,
                Start.of(constraint.quantity(), samples),
                samples,
                new Effort(Effort.USUAL));
        Rational time = Rational.of(random.nextInt(5)).scaleB(-2);
        BiFunction<List<Rational>, BitSet, Rational> value = (sample, member) -> {
            Rational sum = Rational.ZERO;
            for (int b = 0; b < 3; b++) {
                for (Entry e : blocks.get(b).nonZeros()) {
                    Rational power = Stream.generate(() -> time).limit(e.col()).reduce(e.value(), Rational::mul);
                    Rational term = power.mul(e.row() == 0 ? Rational.ONE : sample.get(e.row() - 1));
                    sum = sum.add(b == 0 || member.get(b - 1) ? term : term.neg());
                }
            }
            return constraint.signed(sum);
        };
        Readout.Candidate<Interval> candidate = readout.read(piece, time);
        assertTrue(value.apply(readout.sample(candidate), candidate.member())
                        .compareTo(candidate.value().exactInf())
                >= 0);
        for (long bits = 0; bits < 16; bits++) {
            BitSet corner = BitSet.valueOf(new long[] {bits});
            Rational reached = value.apply(samples.corner(corner::get), corner.get(2, 4));
            assertTrue(reached.compareTo(candidate.value().exactSup()) <= 0);
            assertTrue(reached.compareTo(readout.estimate(piece, Interval.point(-1e9))
                            .upper()
                            .exactSup())
                    <= 0);
        }
    }
}
