package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.check.kernel.Denial;
import io.github.intersample.proofs.check.kernel.Json;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.Meter;
import io.github.intersample.proofs.check.kernel.PieceReader;
import java.util.ArrayList;
import java.util.List;

/**
 * What a certificate of either format says of itself. That is true only if the checker accepts the same text. A program
 * that relies on a certificate should confirm all of it: a check also succeeds for a violation, or for a wide tolerance.
 *
 * @param kind {@code safe}, {@code violated}, {@code polytope} or {@code invariant}
 * @param tolerance by how much every bound is widened
 * @param h the rows of the set {@code h s <= b}, where a polytope's s is (x, u); none for the other kinds
 * @param b one entry for each row
 */
public record Claim(String kind, Rational tolerance, RationalMatrix h, List<Rational> b) {
    /** Makes a claim from a copy of the list. */
    public Claim {
        b = List.copyOf(b);
    }

    /**
     * Reads the claim of a certificate, and checks nothing.
     *
     * @throws IllegalArgumentException if the text is no certificate
     */
    public static Claim of(String certificate) {
        try {
            Meter.reset(certificate.length());
            Json root = Json.parse("certificate", certificate);
            Json set = root.get(root.get("format").text().equals("1") ? "polytope" : "set");
            List<Rational> b = set.get("b").list().stream().map(Claim::number).toList();
            var reader = new PieceReader(List.of(), 0, root);
            var rows = new ArrayList<RationalMatrix.Entry>();
            int columns = 0;
            for (String key : List.of("H", "Hx", "Hu")) {
                Matrix part = reader.matrix(set.get(key), -1, -1).constant();
                for (int i = 0; i < part.rows; i++) {
                    for (int j : part.support(i)) {
                        rows.add(new RationalMatrix.Entry(i, columns + j, Exact.at(part, i, j)));
                    }
                }
                columns += part.cols;
            }
            return new Claim(
                    root.get("claim").text(),
                    number(root.get("tolerance")),
                    RationalMatrix.sparse(b.size(), columns, rows),
                    b);
        } catch (Denial stop) {
            throw new IllegalArgumentException(stop.getMessage(), stop);
        }
    }

    private static Rational number(Json json) {
        return Exact.at(PieceReader.number(json), 0, 0);
    }
}
