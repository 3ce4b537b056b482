package io.github.intersample.cli;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.problem.RowsFile;
import io.github.intersample.files.text.Messages;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.certificate.Claim;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** What {@code --claim}, {@code --tolerance} and {@code --rows} ask of a certificate, beyond that it is true. */
record CertificateDemands(Optional<String> kind, Optional<Rational> tolerance, Optional<RowsFile> rows) {
    static CertificateDemands of(Arguments arguments) {
        Optional<String> kind = arguments.text("claim");
        if (kind.isPresent() && !kind.get().matches("safe|violated|polytope|invariant")) {
            throw new BadInput(
                    "--claim must be safe, violated, polytope or invariant, but is " + Messages.quote(kind.get()));
        }
        Optional<Rational> tolerance = arguments.number("tolerance");
        if (tolerance.isPresent() && tolerance.get().signum() < 0) {
            throw new BadInput("--tolerance must not be negative, but is " + tolerance.get());
        }
        return new CertificateDemands(kind, tolerance, arguments.path("rows").map(RowsFile::read));
    }

    /** Returns the first demand that a claim does not meet. */
    Optional<String> unmet(Claim claim) {
        return kind.filter(wanted -> !wanted.equals(claim.kind()))
                .map(wanted -> "the certificate's claim is " + claim.kind() + ", not " + wanted)
                .or(() -> tolerance
                        .filter(most -> claim.tolerance().compareTo(most) > 0)
                        .map(most ->
                                "the certificate's tolerance is " + claim.tolerance() + ", which is above " + most))
                .or(() -> rows.flatMap(file -> difference(claim, file)));
    }

    private static Optional<String> difference(Claim claim, RowsFile file) {
        if (claim.b().size() != file.rows().size() || claim.kind().matches("safe|violated")) {
            return Optional.of("the certificate has " + claim.b().size() + " rows, but the file has "
                    + file.rows().size());
        }
        // The checker has proved the claim for the nearest doubles too.
        UnaryOperator<Rational> stored = value -> file.doubles() ? nearestDouble(value) : value;
        for (int i = 0; i < claim.b().size(); i++) {
            int row = i;
            List<Rational> own = IntStream.rangeClosed(0, claim.h().cols())
                    .mapToObj(j -> j < claim.h().cols()
                            ? claim.h().get(row, j)
                            : claim.b().get(row))
                    .map(stored)
                    .toList();
            if (!own.equals(file.rows().get(i))) {
                return Optional.of("row " + (i + 1) + " of the certificate is not that of the file");
            }
        }
        return Optional.empty();
    }

    private static Rational nearestDouble(Rational value) {
        double down = value.toDoubleDown();
        double up = value.toDoubleUp();
        if (!Double.isFinite(down) || !Double.isFinite(up)) {
            return value;
        }
        int side = value.scaleB(1).compareTo(Rational.of(down).add(Rational.of(up)));
        return Rational.of(side < 0 || (side == 0 && Double.doubleToLongBits(down) % 2 == 0) ? down : up);
    }
}
