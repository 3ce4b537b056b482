package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.check.kernel.Argument;
import io.github.intersample.proofs.check.kernel.Denial;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.PolyMatrix;
import io.github.intersample.proofs.check.kernel.Polytope;
import io.github.intersample.proofs.check.kernel.Quantities;
import io.github.intersample.proofs.check.kernel.Ranges;
import io.github.intersample.proofs.check.kernel.Starts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the certificate of a polytope or an invariant set. As a region, it finds the multipliers for each question. */
final class SetClaim implements Starts {
    private final Subject subject;
    private final Multipliers multipliers;
    private final JsonText json = new JsonText(true);
    /** The set as written, and as the nearest doubles. */
    private final List<Quantities> forms = new ArrayList<>();

    private final Matrix radii;
    /** The multipliers for each of the checker's questions. */
    private final List<Object> answers = new ArrayList<>();

    /** Whether the search is over. Until then, what floating point finds clear is not confirmed. */
    private boolean writing;

    SetClaim(Subject subject, Matrix h, List<Rational> b) {
        this.subject = subject;
        Matrix limits = Exact.column(b);
        multipliers = new Multipliers(h, limits);
        radii = Exact.column(multipliers.radii());
        forms.add(Quantities.excess(new PolyMatrix(h), limits));
        forms.add(Quantities.excess(new PolyMatrix(h.nearestDoubles()), limits.nearestDoubles()));
        List<List<Rational>> guesses = multipliers.points();
        json.put("H", JsonText.matrix(new PolyMatrix(h))).put("b", ProblemText.vector(b));
        json.put(
                        "points",
                        forms.stream()
                                .map(faces -> JsonText.column(point(faces, guesses)))
                                .toList())
                .put("radii", JsonText.column(radii));
    }

    private static Matrix point(Quantities faces, List<List<Rational>> guesses) {
        return guesses.stream()
                .map(guess -> Exact.column(
                        clamped(guess, faces.rows().constant(), faces.offset().upper())))
                .filter(point -> Ranges.between(point, point).keeps(faces))
                .findFirst()
                .orElseThrow(() -> new Denial(false, "no point of the set was found, so it may be empty"));
    }

    /** Moves a point into the faces that read one component alone, as those of a flat set leave no room. */
    private static List<Rational> clamped(List<Rational> guess, Matrix h, Matrix offsets) {
        var point = new ArrayList<>(guess);
        for (int k = 0; k < h.rows; k++) {
            if (h.support(k).length == 1) {
                int j = h.support(k)[0];
                Rational end = Exact.at(offsets, k, 0).neg().div(Exact.at(h, k, j));
                point.set(
                        j,
                        h.at(k, j).signum() > 0
                                ? point.get(j).min(end)
                                : point.get(j).max(end));
            }
        }
        return point;
    }

    JsonText text(boolean invariant) {
        Ranges hull = Ranges.around(radii).image(subject.some.columns.transposed());
        var origin = new Origin(
                Origin.Kind.SET,
                hull,
                this,
                invariant ? forms : List.of(),
                argument -> !invariant || isInvariant(argument));
        List<JsonText> proofs = new Prover(subject, origin, 0).prove(subject.constraints());

        // The search asked more than the checker will, and in another order.
        writing = true;
        Matrix bounded = Exact.matrix(
                radii.rows,
                radii.rows,
                (i, j) -> Rational.of(i.equals(j) ? radii.at(i, 0).signum() : 0));
        for (PolyMatrix side : List.of(new PolyMatrix(bounded), new PolyMatrix(bounded).negated())) {
            Denial.unless(answer(List.of(Quantities.excess(side, radii))), "no box around the set was found");
        }
        JsonText certificate = subject.claim(invariant ? "invariant" : "polytope")
                .put("set", json)
                .put("proofs", JsonText.lines(proofs));
        subject.replay(invariant ? "invariant" : "polytope", proofs, (argument, conditions) -> {
            Denial.unless(origin.confirms().test(argument), "the set is not shown to be invariant");
            return this;
        });
        json.put("multipliers", JsonText.lines(answers));
        return certificate;
    }

    @Override
    public boolean keeps(Quantities function) {
        return answer(List.of(onColumns(function)));
    }

    private boolean isInvariant(Argument argument) {
        return answer(forms.stream().map(argument::next).map(this::onColumns).toList());
    }

    private Quantities onColumns(Quantities function) {
        return new Quantities(function.rows().times(subject.some.columns.transposed()), function.offset());
    }

    /** Finds multipliers for one function on both forms of the set, or for each form's own successor. */
    private boolean answer(List<Quantities> functions) {
        List<Quantities> asked = functions.stream().map(Polytope::atCorners).toList();
        Quantities corners = asked.get(0);
        Matrix targets = corners.rows().constant();
        Matrix spread = new PolyMatrix(
                        Matrix.filled(targets.rows, targets.cols, 0),
                        corners.rows().terms())
                .magnitude();
        Matrix charged = corners.offset().upper().plus(spread.times(radii));
        var weights = new ArrayList<Map<Integer, Rational>>();
        for (int i = 0; i < targets.rows; i++) {
            Optional<Map<Integer, Rational>> found = multipliers.clear(targets, i, -Exact.approximate(charged, i, 0));
            if (found.isEmpty()) {
                int index = i;
                List<Quantities> row = asked.stream()
                        .map(all -> new Quantities(
                                Exact.row(all.rows(), index),
                                new Ranges(Exact.row(all.offset().asMatrix(), index)
                                        .constant())))
                        .toList();
                // A row that reads only constants is its own successor.
                int faces = forms.get(0).rows().rows();
                Stream<Map<Integer, Rational>> simple = Stream.of(
                        multipliers.best(targets, i), faces == 0 ? Map.of() : Map.of(i % faces, Rational.ONE));
                found = Stream.concat(simple, multipliers.parallel(targets, i))
                        .filter(candidate -> proves(List.of(candidate), row))
                        .findFirst();
            }
            if (found.isEmpty()) {
                return false;
            }
            weights.add(found.get());
        }
        if (writing) {
            answers.add(JsonText.matrix(
                    targets.rows,
                    forms.get(0).rows().rows(),
                    i -> List.copyOf(weights.get(i).keySet()),
                    (i, j) -> weights.get(i).getOrDefault(j, Rational.ZERO).toString()));
        }
        return !writing || proves(weights, asked);
    }

    private boolean proves(List<Map<Integer, Rational>> weights, List<Quantities> asked) {
        Matrix table = Exact.matrix(
                weights.size(),
                forms.get(0).rows().rows(),
                (i, j) -> weights.get(i).getOrDefault(j, Rational.ZERO));
        return IntStream.range(0, forms.size())
                .allMatch(k -> Polytope.implies(forms.get(k), radii, table, asked.get(k % asked.size())));
    }
}
