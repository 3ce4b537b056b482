package io.github.intersample.expm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.intersample.expm.Discretization.Enclosed;
import io.github.intersample.expm.Discretization.NotReached;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiscretizationTest {
    private static RationalMatrix parse(String rows) {
        return RationalMatrix.parse(rows.split(";", -1));
    }

    private static Discretization run(String aMin, String aMax, String bMin, String bMax, int digits) {
        return Discretization.toDigits(parse(aMin), parse(aMax), parse(bMin), parse(bMax), Rational.ONE, digits);
    }

    private static Enclosed narrow(RationalMatrix a, RationalMatrix b, int digits) {
        var result = assertInstanceOf(Enclosed.class, Discretization.toDigits(a, a, b, b, Rational.ONE, digits));
        assertNarrow(result.adMin(), result.adMax(), digits);
        assertNarrow(result.bdMin(), result.bdMax(), digits);
        return result;
    }

    private static void assertNarrow(RationalMatrix min, RationalMatrix max, int digits) {
        Rational largest = Rational.ZERO;
        Rational widest = Rational.ZERO;
        for (int i = 0; i < min.rows(); i++) {
            for (int j = 0; j < min.cols(); j++) {
                assertTrue(min.get(i, j).compareTo(max.get(i, j)) <= 0);
                largest = largest.max(min.get(i, j)).max(max.get(i, j).neg());
                widest = widest.max(max.get(i, j).sub(min.get(i, j)));
            }
        }
        assertTrue(widest.compareTo(largest.mul(Rational.parse("0.75e-" + digits))) <= 0);
    }

    private static double width(RationalMatrix min, RationalMatrix max, int row, int col) {
        return max.get(row, col).sub(min.get(row, col)).toDoubleUp();
    }

    @Test
    void enclosesThePublishedHardMatrices() throws IOException {
        Path file = Path.of("../../shared/exponentials.json");
        assumeTrue(Files.exists(file) || Boolean.getBoolean("intersample.requireShared"), file + " is not there");
        int cases = 0;
        try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
            json.nextToken();
            for (String name; (name = json.nextFieldName()) != null; cases++) {
                var matrices = new HashMap<String, RationalMatrix>();
                json.nextToken();
                for (String key; (key = json.nextFieldName()) != null; ) {
                    matrices.put(key, read(json));
                }
                checkPublished(name, matrices.get("A"), matrices.get("exp"), 10);
                checkPublished(name, matrices.get("A"), matrices.get("exp"), 50);
            }
        }
        assertTrue(cases > 0);
    }

    private static RationalMatrix read(JsonParser json) throws IOException {
        var rows = new ArrayList<List<Rational>>();
        json.nextToken();
        while (json.nextToken() == JsonToken.START_ARRAY) {
            var row = new ArrayList<Rational>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                row.add(Rational.parse(json.getText()));
            }
            rows.add(row);
        }
        return RationalMatrix.of(rows);
    }

    private static void checkPublished(String name, RationalMatrix a, RationalMatrix exp, int digits) {
        Enclosed result = narrow(a, RationalMatrix.zero(a.rows(), 0), digits);
        for (int i = 0; i < a.rows(); i++) {
            for (int j = 0; j < a.rows(); j++) {
                // The file is rounded to 55 digits.
                Rational rounding = exp.get(i, j).abs().mul(Rational.parse("1e-54"));
                assertTrue(result.adMin().get(i, j).compareTo(exp.get(i, j).add(rounding)) <= 0, name);
                assertTrue(result.adMax().get(i, j).compareTo(exp.get(i, j).sub(rounding)) >= 0, name);
            }
        }
    }

    @Test
    void zerosAreExact() {
        assertEquals(new Enclosed(parse("1"), parse("1"), parse("0"), parse("0")), narrow(parse("0"), parse("0"), 50));
    }

    @Test
    void precisionRisesAsNeeded() {
        narrow(parse("-49 24; -64 31"), parse("1e-400; 0"), 14);
        narrow(parse("0 1e30; -1e30 0"), parse("1; 0"), 10);
        narrow(parse("999999 -1e6; 1e6 -1000001"), parse("1; 0"), 10);
    }

    @Test
    void decayAndGrowthMayLeaveBinary64() {
        for (String rate : List.of("-2000", "2000")) {
            Enclosed result = narrow(parse(rate), parse("1"), 10);
            var exp = Precision.digits(60).enclose(Rational.parse(rate)).exp();
            assertTrue(result.adMin().get(0, 0).compareTo(exp.exactInf()) < 0);
            assertTrue(result.adMax().get(0, 0).compareTo(exp.exactSup()) > 0);
        }
    }

    @Test
    void negligibleEntriesAreRoundedOutward() {
        Enclosed result = narrow(parse("-1e5 -1 0; 0 -1e5 0; 0 0 -1"), parse("1; 1; 1"), 20);
        assertEquals(1, result.adMax().get(0, 0).signum());
        assertEquals(0, result.adMin().get(0, 0).signum());
        assertEquals(-1, result.adMin().get(0, 1).signum());
        assertTrue(result.adMax().get(0, 0).denominator().bitLength() < 5000);
    }

    @Test
    void saysWhatLiesOutOfRange() {
        assertTrue(((NotReached) run("-1e6", "-1e6", "1", "1", 10)).reason().contains("1e-200000"));
        String spiral = "1e6 1e6; -1e6 1e6";
        assertTrue(
                ((NotReached) run(spiral, spiral, "1; 0", "1; 0", 10)).reason().contains("grows past"));
        assertThrows(IllegalArgumentException.class, () -> run("0", "0", "0", "0", 0));
    }

    @Test
    void extremeNormsAreRefusedUnlessTheyAreOnlyUnits() {
        String swing = "0 1e5000 0; -1e5000 0 0; 0 0 -1";
        assertTrue(((NotReached) run(swing, swing, "1; 0; 0", "1; 0; 0", 10))
                .reason()
                .contains("too long"));
        narrow(parse("0 1e5000 0; -1e-5000 0 0; 0 0 -1"), parse("1; 0; 0"), 10);
        narrow(parse("-1e300 1; 0 -1"), parse("1; 1"), 20);
    }

    @Test
    void splittingComesNearTheHull() {
        // Ad(1, 1) is cos w for w from 3 to 4, with its minimum inside; Ad(1, 2) is sin(w) / w.
        var result = (Enclosed) run("0 1; -16 0", "0 1; -9 0", "0; 1", "0; 1", 10);
        assertFalse(result.adMin().get(0, 0).compareTo(Rational.of(-1)) > 0);
        assertEquals(1.002, width(result.adMin(), result.adMax(), 0, 0) / (1 + Math.cos(4)), 0.002);
        assertEquals(1.002, width(result.adMin(), result.adMax(), 0, 1) / (Math.sin(3) / 3 - Math.sin(4) / 4), 0.002);
    }

    @Test
    void anUncertainInputLeavesAdItsDigits() {
        var result = (Enclosed) run("-1", "-1", "1", "2", 40);
        assertNarrow(result.adMin(), result.adMax(), 40);
        assertEquals(1 - Math.exp(-1), width(result.bdMin(), result.bdMax(), 0, 0), 1e-12);
    }

    @Test
    void narrowIntervalsAreNotDrownedInRounding() {
        var result = (Enclosed) run("0", "1e-40", "1", "1", 50);
        assertEquals(1e-40, width(result.adMin(), result.adMax(), 0, 0), 1e-43);
    }
}
