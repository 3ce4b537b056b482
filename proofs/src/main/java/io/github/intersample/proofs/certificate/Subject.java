package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.check.CheckResult;
import io.github.intersample.proofs.check.Checker;
import io.github.intersample.proofs.check.kernel.Argument;
import io.github.intersample.proofs.check.kernel.Conditions;
import io.github.intersample.proofs.check.kernel.Denial;
import io.github.intersample.proofs.check.kernel.Json;
import io.github.intersample.proofs.check.kernel.Meter;
import io.github.intersample.proofs.check.kernel.PieceReader;
import io.github.intersample.proofs.check.kernel.Proofs;
import io.github.intersample.proofs.check.kernel.Quantities;
import io.github.intersample.proofs.check.kernel.Ranges;
import io.github.intersample.proofs.check.kernel.Setup;
import io.github.intersample.proofs.check.kernel.Starts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** The problem of a certificate, read back as the checker will read it, so that both compute the same numbers. */
final class Subject {
    /** A search may take as much arithmetic as the check of a certificate of this many characters: a few minutes. */
    private static final long SEARCH_ALLOWANCE = 1 << 21;

    /** Ends a search whose claim is false. */
    static final class Refuted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refuted(String reason) {
            super(reason);
        }
    }

    final Model model;
    /** The names of the parameters, those of interval entries included. */
    final List<String> parameters;
    /** The degree in the parameters: as high as their number allows, since each degree saves halvings. */
    final int order;
    /** The problem for one of its plants, for what is the same for all. */
    final Setup some;

    private final Rational tolerance;
    private final JsonText text;
    private final Json problem;
    private final boolean withStart;

    Subject(Model model, Rational tolerance, boolean withStart) {
        if (tolerance.signum() < 0) {
            throw new IllegalArgumentException("the tolerance must not be negative, but is " + tolerance);
        }
        allowSearch();
        this.model = model;
        this.tolerance = tolerance;
        this.withStart = withStart;
        text = ProblemText.of(model);
        problem = Json.parse("problem", text.toString());
        Map<String, Rational> lowest = ProblemText.lowest(model);
        parameters = List.copyOf(lowest.keySet());
        int count = parameters.size();
        order = count == 0 || count > 64 ? 0 : count <= 2 ? 4 : count <= 6 ? 3 : count <= 12 ? 2 : 1;
        some = at(lowest);
    }

    static void allowSearch() {
        Meter.reset(SEARCH_ALLOWANCE);
    }

    Setup setup(List<String> path, int degree) {
        return parameters.isEmpty()
                ? some
                : new Setup(
                        problem,
                        Exact.number(tolerance),
                        new PieceReader(path, degree, Json.parse("none", "null")),
                        withStart);
    }

    /** Returns the problem for one plant. */
    Setup at(Map<String, Rational> values) {
        return new Setup(
                problem,
                Exact.number(tolerance),
                new PieceReader(List.of(), 0, point(values).parsed()),
                withStart);
    }

    /** Returns the lower end of a parameter's range for 0, and the upper for 1. */
    Rational end(String parameter, int end) {
        return Exact.at(Objects.requireNonNull(some.piece.ranges.get(parameter)).constant(), 0, end);
    }

    static JsonText point(Map<String, Rational> values) {
        var json = new JsonText(false);
        values.forEach((name, value) -> json.put(name, JsonText.quote(value)));
        return json;
    }

    List<String> constraints() {
        return List.copyOf(some.constraints.keySet());
    }

    /** Returns the logarithm of a constraint's bound, or if that is 0 of its quantity's likely size. */
    static int scale(Quantities excess, Ranges start) {
        if (!excess.offset().ends().isZero()) {
            return Exact.log(excess.offset().ends());
        }
        return excess.rows().isZero()
                ? 0
                : Exact.log(excess.rows().magnitude()) + (start.ends().isZero() ? 0 : Exact.log(start.ends()));
    }

    /** Goes through proofs as the checker will, and hands their conditions to regions. */
    List<Conditions> replay(String claim, List<JsonText> proofs, BiFunction<Argument, Conditions, Starts> regions) {
        var reader = new Proofs(this::setup, claim.equals("invariant"), regions);
        return proofs.stream().map(proof -> reader.read(proof.parsed())).toList();
    }

    /** Starts a certificate. */
    JsonText claim(String claim) {
        return new JsonText(true)
                .put("format", 2)
                .put("claim", JsonText.quote(claim))
                .put("tolerance", JsonText.quote(tolerance))
                .put("problem", text);
    }

    /**
     * Runs a search, in which each hint was tried in the checker's arithmetic. A search can cost far more than the check,
     * so after one that a check could not afford a trial decides.
     */
    static Certification attempt(Supplier<JsonText> search, Function<String, Optional<CheckResult>> trial) {
        try {
            allowSearch();
            long allowed = Meter.left();
            String certificate = search.get() + "\n";
            long spent = allowed - Meter.left();
            if (certificate.length() > Checker.MAX_LENGTH) {
                return new Certification.Failed("the certificate would be past the checker's limit on length");
            }
            Meter.reset(certificate.length() / 2);
            Optional<CheckResult> result = 2 * spent > Meter.left() ? trial.apply(certificate) : Optional.empty();
            return result.orElse(null) instanceof CheckResult.Rejected rejected
                    ? new Certification.Failed(rejected.reason())
                    : new Certification.Written(certificate);
        } catch (Denial | Refuted failure) {
            return new Certification.Failed(String.valueOf(failure.getMessage()));
        }
    }

    static Certification attempt(Supplier<JsonText> search) {
        return attempt(search, certificate -> Optional.of(Checker.check(certificate)));
    }
}
