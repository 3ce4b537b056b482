package io.github.intersample.proofs.check;

import io.github.intersample.proofs.check.kernel.Json;
import io.github.intersample.proofs.check.kernel.LogRows;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.PieceReader;
import io.github.intersample.proofs.check.kernel.Setup;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.stream.Collectors;

/** Puts a confirmed claim of format 2 into words. */
final class Statements {
    private Statements() {}

    static String of(Json root, Setup setup, LogRows log) {
        String claim = root.get("claim").text();
        String plants = setup.piece.ranges.isEmpty() ? "" : " plant within the intervals";
        boolean signals = setup.disturbance.ends().rows > 0 || setup.controlled || setup.holds > 1;
        if (claim.equals("violated")) {
            return root.get("witnesses").list().stream()
                            .map(witness -> violation(witness, root.get("log").exists(), setup))
                            .collect(Collectors.joining(", and "))
                    + (setup.start.isPoint() ? "" : ", each from some sample in the problem's box")
                    + (signals ? ", each for some signals within their bounds" : "")
                    + (plants.isEmpty() ? "" : ", each for a" + plants);
        }
        int count = setup.constraints.size();
        return (count == 1 ? "The constraint holds" : "All " + count + " constraints hold")
                + " at every t in [0, " + value(setup.dt) + "]"
                + holds(claim.equals("invariant") ? Setup.FOREVER : setup.holds)
                + " from " + starts(root, setup, log)
                + (signals ? ", for all signals within their bounds" : "")
                + (plants.isEmpty() ? "" : ", for every" + plants);
    }

    /** Writes a number by its value, since the way in which a certificate spells it could hide its size. */
    static String value(Matrix number) {
        BigInteger common = number.at(0, 0).gcd(number.denominator);
        var top = new BigDecimal(number.at(0, 0).divide(common));
        var bottom = new BigDecimal(number.denominator.divide(common));
        BigDecimal near = top.divide(bottom, new MathContext(60));
        return near.multiply(bottom).compareTo(top) == 0
                ? near.toString()
                : top + "/" + bottom + " (about " + near.round(new MathContext(6)) + ")";
    }

    private static String violation(Json witness, boolean log, Setup setup) {
        String sample = witness.get("sample").text();
        return witness.get("constraint").text() + " is violated at t = "
                + value(PieceReader.number(witness.get("time")))
                + (log ? " from sample " + sample + " of the log" : setup.holds == 1 ? "" : " of hold " + sample);
    }

    private static String holds(long holds) {
        return holds == 1 ? "" : holds == Setup.FOREVER ? " of every hold, forever," : " of " + holds + " holds";
    }

    private static String starts(Json root, Setup setup, LogRows log) {
        if (root.get("set").exists()) {
            String rows = "the " + root.get("set").get("b").list().size() + " rows of ";
            Json constant = root.get("problem").get("reference").get("constant");
            boolean held = constant.exists() && constant.text().equals("true");
            return setup.controlled
                    ? "every s in the invariant set of " + rows
                            + "H s <= b, which is not empty, as written or as their nearest doubles"
                            + (held ? ", at the constant reference that s holds" : "")
                    : "every (x, u) that keeps " + rows
                            + "Hx x + Hu u <= b, as some do, as written or as their nearest doubles";
        }
        if (root.get("log").exists()) {
            return log.ended()
                    ? "each of the log's " + (log.count() - 1) + " samples, and those without inputs at its last state"
                    : "each of the log's " + log.count() + " samples";
        }
        return setup.start.isPoint() ? "the problem's sample" : "every sample in the problem's box";
    }
}
