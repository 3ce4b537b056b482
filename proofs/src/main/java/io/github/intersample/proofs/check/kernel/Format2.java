package io.github.intersample.proofs.check.kernel;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Confirms the claim of a certificate of format 2. If {@link #confirm} returns, the claim is true. */
public final class Format2 {
    public final LogRows rows = new LogRows();

    private final Json root;
    private final Optional<Json> expected;
    private final Optional<Iterator<List<String>>> log;
    private final String claim;
    private final Matrix tolerance;
    /** The problem as it was last read, for what is the same on every piece. */
    private Optional<Setup> last = Optional.empty();

    /**
     * @param expected a problem that the certificate must be about
     * @param log the rows of the log that it is about
     */
    public Format2(Json root, Optional<Json> expected, Optional<Iterator<List<String>>> log) {
        this.root = root;
        this.expected = expected;
        this.log = log;
        root.get("format").require(root.get("format").text().equals("2"), "must be 1 or 2 for this release");
        claim = root.get("claim").text();
        tolerance = PieceReader.number(root.get("tolerance"));
        root.get("tolerance").require(tolerance.signum() >= 0, "is negative");
        root.require(log.isPresent() || !root.get("log").exists(), "is about a log, which was not given");
        Denial.unless(log.isEmpty() || root.get("log").exists(), "the certificate is not about a log");
        root.require(log.isEmpty() || claim.matches("safe|violated"), "has a claim that is not about a log");
    }

    /** Returns the problem, once the claim is confirmed. */
    public Setup confirm() {
        switch (claim) {
            case "safe" -> safe();
            case "violated" -> violated();
            case "polytope", "invariant" -> Stream.of(false, true).forEach(this::polytope);
            default -> root.get("claim").require(false, "must be safe, violated, polytope or invariant");
        }
        root.requireAllRead();
        expected.ifPresent(Json::requireAllRead);
        return last.orElseThrow();
    }

    private Setup read(List<String> path, int order, Json point) {
        boolean ownStart = log.isEmpty() && claim.matches("safe|violated");
        Setup setup = new Setup(root.get("problem"), tolerance, new PieceReader(path, order, point), ownStart);
        expected.map(json -> new Setup(json, tolerance, new PieceReader(path, order, point), ownStart))
                .ifPresent(other -> Denial.unless(setup.sameAs(other), "the certificate is about another problem"));
        boolean fits =
                claim.equals("invariant") ? setup.controlled : ownStart || (setup.holds == 1 && !setup.controlled);
        Denial.unless(fits, "the problem's holds or controller do not fit this kind of claim");
        last = Optional.of(setup);
        return setup;
    }

    /** Goes through all proofs, which must cover each constraint. Each leaf hands its conditions to a region. */
    private List<Conditions> prove(BiFunction<Argument, Conditions, Starts> regions) {
        var reader = new Proofs(
                (path, order) -> read(path, order, Json.parse("none", "null")), claim.equals("invariant"), regions);
        List<Conditions> proofs =
                root.get("proofs").list().stream().map(reader::read).toList();
        Denial.unless(last.isPresent(), "there is no proof");
        requireCovered(proofs, proof -> true, " has no proof");
        return proofs;
    }

    private void requireCovered(List<Conditions> proofs, Predicate<Conditions> holds, String otherwise) {
        List<String> open = Conditions.unproved(last.orElseThrow().constraints.keySet(), proofs, holds);
        Denial.unless(open.isEmpty(), open.stream().findFirst().orElse("") + otherwise);
    }

    private void safe() {
        List<Conditions> proofs = prove((argument, proof) -> {
            Setup setup = argument.view.setup;
            return log.isEmpty() ? setup.piece.partOf(setup.start) : proof.onSample()::add;
        });
        readLog(z -> requireCovered(
                proofs, proof -> proof.holdAt(z, rows.ended()), " is not proved for sample " + rows.count()));
    }

    private void polytope(boolean doubles) {
        var set = new Polytope(root.get("set"), doubles);
        prove((argument, proof) -> {
            Starts region = f ->
                    set.keeps(new Quantities(f.rows().times(argument.view.setup.columns.transposed()), f.offset()));
            Denial.unless(
                    claim.equals("polytope") || region.keeps(argument.next(set.faces)),
                    "the set is not shown to be invariant");
            return region;
        });
        set.requireAllUsed();
    }

    private void violated() {
        List<Consumer<Ranges>> witnesses =
                root.get("witnesses").list().stream().map(this::witness).toList();
        Denial.unless(!witnesses.isEmpty(), "there is no witness");
        readLog(z -> witnesses.forEach(witness -> witness.accept(z)));
    }

    /** Confirms a witness on the problem's start, or else returns what confirms it when shown each row of the log. */
    private Consumer<Ranges> witness(Json json) {
        json.get("parameters").require(json.get("parameters").isObject(), "must be an object");
        Setup setup = read(List.of(), 0, json.get("parameters"));
        String name = json.get("constraint").text();
        long sample = json.get("sample").whole(1, log.isEmpty() ? setup.holds : Setup.FOREVER);
        long hold = log.isEmpty() ? sample : 1;
        Matrix time = PieceReader.number(json.get("time"));
        Denial.unless(time.signum() >= 0 && time.atMost(setup.dt), json.place() + ".time is not within the hold");
        var argument = new Argument(setup, json, hold, hold == 1 ? time : setup.dt, true);
        Quantities excess = argument.attained(name, time, json.get("cells"));
        Consumer<Ranges> confirm = start -> {
            Denial.unless(start.keeps(argument.premise), json.place() + ".start is not shown to hold the start");
            boolean atInstant = time.signum() == 0 && setup.ignoresInputs(name);
            Denial.unless(!rows.ended() || atInstant, "a last state has no hold");
            Ranges value = start.image(excess.rows()).top().plus(excess.offset());
            Denial.unless(value.lower().signum() > 0, name + " is not shown to be violated");
        };
        if (log.isEmpty()) {
            confirm.accept(setup.start);
        } else {
            Denial.unless(sample <= logLength(), "a witness is past the end of the log");
        }
        return z -> Optional.of(z).filter(row -> rows.count() == sample).ifPresent(confirm);
    }

    private long logLength() {
        return root.get("log").get("rows").whole(0, Setup.FOREVER);
    }

    private void readLog(Consumer<Ranges> action) {
        if (log.isPresent()) {
            Json place = Json.parse("an entry of the log", "0");
            log.get().forEachRemaining(row -> {
                Meter.addRow();
                Stream<Matrix> values = row.stream().map(text -> PieceReader.number(place, text));
                action.accept(rows.add(values.toList(), last.orElseThrow()));
            });
            boolean same = root.get("log").get("sha256").text().equals(rows.sha256());
            Denial.unless(same && logLength() == rows.count(), "the certificate is about another log");
        }
    }
}
