package io.github.intersample.interval;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.intersample.testkit.IntervalArbitraries;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class DecoratedIntervalTest {
    @Test
    void leavingADomainLeavesATrace() {
        DecoratedInterval x = DecoratedInterval.of(-4, 1);
        assertEquals("[0, 1]_trv", x.sqrt().toString());
        assertEquals("[0, 1]_trv", x.sqrt().sqr().abs().toString());
        assertEquals("[0, 2]_com", x.abs().sqrt().toString());
        assertEquals("[-4, 1]_def", x.floor().toString());
        assertEquals("[0, inf]_dac", DecoratedInterval.of(0, 1e300).sqr().toString());
        assertEquals("[-3, 0]_trv", x.cancelMinus(DecoratedInterval.of(-1, 1)).toString());
        assertEquals("[nai]", x.convexHull(DecoratedInterval.of(2, 1)).toString());
    }

    @Provide
    Arbitrary<Interval> intervals() {
        return IntervalArbitraries.intervals();
    }

    @Property(seed = "1", tries = 300)
    void textAndBytesRoundTrip(@ForAll("intervals") Interval bare, @ForAll Decoration decoration) {
        DecoratedInterval x = DecoratedInterval.setDec(bare, decoration);
        assertEquals(x, DecoratedInterval.parse(x.toHexString()));
        for (var order : List.of(BIG_ENDIAN, LITTLE_ENDIAN)) {
            assertEquals(bare, Interval.fromBytes(bare.toBytes(order), order));
            assertEquals(x, DecoratedInterval.fromBytes(x.toBytes(order), order));
        }
    }

    @Test
    void bytesAreThoseOfTheStandard() {
        var hex = HexFormat.of();
        assertEquals(
                "bff0000000000000400800000000000010",
                hex.formatHex(DecoratedInterval.of(-1, 3).toBytes(BIG_ENDIAN)));
        assertEquals("80000000000000000000000000000000", hex.formatHex(Interval.ZERO.toBytes(BIG_ENDIAN)));
        assertEquals(
                "000000000000f07f000000000000f0ff04", hex.formatHex(DecoratedInterval.EMPTY.toBytes(LITTLE_ENDIAN)));
        for (String invalid : List.of(
                "4008000000000000bff000000000000010",
                "bff00000000000007ff000000000000010",
                "bff0000000000000400800000000000000",
                "bff0000000000000400800000000000005",
                "bff00000000000004008000000000000")) {
            assertThrows(
                    IllegalArgumentException.class,
                    () -> DecoratedInterval.fromBytes(hex.parseHex(invalid), BIG_ENDIAN));
        }
    }
}
