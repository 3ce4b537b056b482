package io.github.intersample.proofs.check.format1;

import io.github.intersample.proofs.check.format1.V1Polytope.Weight;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * Confirms a certificate of format 1 from its problem alone. No hint is believed: a returned statement
 * is true whatever the certificate holds, if this package and the JDK's integers are right.
 */
public final class Format1 {
    private final V1Json root;
    private final V1Setting setting;
    private final V1Dynamics dynamics;
    private final Optional<Iterator<List<String>>> rows;
    private final V1Work work;

    private Format1(String certificate, Optional<String> problem, Optional<Iterator<List<String>>> rows) {
        this.rows = rows;
        work = new V1Work(V1Work.allowance(certificate));
        root = V1Json.parse("certificate", certificate);
        if (!root.get("format").text().equals("1")) {
            throw root.get("format").bad("is not 1");
        }
        V1Fraction tolerance = root.only("format claim tolerance problem scale log proof witnesses polytope")
                .get("tolerance")
                .number();
        if (tolerance.signum() < 0) {
            throw root.get("tolerance").bad("is negative");
        }
        List<V1Json> scale = root.get("scale").exists() ? root.get("scale").list(0, V1Setting.MAX_SIZE) : List.of();
        var units = new V1Units(scale.stream()
                .map(e -> e.integer(-V1Work.MAX_BITS, V1Work.MAX_BITS))
                .toList());
        setting = new V1Setting(root.get("problem"), tolerance, units);
        dynamics = new V1Dynamics(setting.observed(setting.plant), work);
        if (root.get("log").exists() != rows.isPresent()) {
            throw rows.isEmpty()
                    ? Refusal.badInput("the certificate is about a log, which was not given")
                    : Refusal.rejected("the certificate is not about a log");
        }
        problem.flatMap(text -> setting.difference(
                        new V1Setting(V1Json.parse("problem", text), tolerance, units), rows.isEmpty()))
                .ifPresent(part -> {
                    throw Refusal.rejected("the certificate is about another problem: they differ in " + part);
                });
    }

    /**
     * Returns what a certificate proves.
     *
     * @throws Refusal if it proves nothing
     */
    public static Statement check(String certificate, Optional<String> problem, Optional<Iterator<List<String>>> log) {
        return new Format1(certificate, problem, log).prove();
    }

    /** The kind of claim, its words, and the numerator and denominator of its tolerance. */
    public record Statement(String claim, String text, BigInteger tolerance, BigInteger divisor) {}

    private Statement prove() {
        String claim = root.get("claim").text();
        String statement = switch (claim) {
            case "safe" -> holds(rows.isPresent() ? safeLog() : safeSamples());
            case "polytope" -> holds(safePolytope());
            case "violated" -> violated();
            default -> throw root.get("claim").bad("must be safe, violated or polytope");
        };
        V1Fraction tolerance = root.get("tolerance").number();
        return new Statement(claim, statement, tolerance.num(), tolerance.den());
    }

    private String holds(String samples) {
        int count = setting.bounds.size();
        return (count == 1 ? "The constraint holds" : "All " + count + " constraints hold") + " at every t in [0, "
                + root.get("problem").get("dt").text() + "] from " + samples
                + (setting.plant.rad.bits == 0 ? "" : ", for every plant within the intervals");
    }

    private String safeSamples() {
        V1Ball box = setting.samples();
        prove(V1Proof.read(root.get("proof")), setting.goals(box, 1, null));
        return box.rad.bits == 0 ? "the problem's sample" : "every sample in the problem's box";
    }

    private String safeLog() {
        V1Proof proof = V1Proof.read(root.get("proof"));
        var goals = new ArrayList<V1Goal>();
        V1Log log = read((sofar, z) -> {
            goals.addAll(sofar.goals(z, work));
            if (goals.size() >= V1Log.BLOCK) {
                proveBlock(proof, goals);
            }
        });
        proveBlock(proof, goals);
        identify(log);
        return log.ended()
                ? "each of the log's " + (log.count() - 1) + " samples, and those without inputs at its last state"
                : "each of the log's " + log.count() + " samples";
    }

    private void proveBlock(V1Proof proof, List<V1Goal> goals) {
        work.reset(goals.size());
        prove(proof, goals);
        goals.clear();
    }

    private String safePolytope() {
        if (rows.isPresent()) {
            throw Refusal.rejected("a claim about a polytope is not about a log");
        }
        V1Json json = root.get("polytope").only("Hx Hu b box");
        List<V1Json> box = json.get("box").list(0, V1Setting.MAX_SIZE);
        List<V1Fraction> radii = box.stream()
                .map(side -> side.exists()
                        ? side.only("radius below above").get("radius").number()
                        : V1Fraction.ZERO)
                .toList();
        var polytope = new V1Polytope(json, radii, setting);
        for (int i = 0; i < box.size(); i++) {
            if (box.get(i).exists()
                    && !(polytope.encloses(i, -1, Weight.read(box.get(i).get("below")), work)
                            && polytope.encloses(i, 1, Weight.read(box.get(i).get("above")), work))) {
                throw Refusal.rejected(box.get(i).place() + " is not shown to hold the polytope");
            }
        }
        prove(V1Proof.read(root.get("proof")), setting.goals(polytope.box, 1, polytope));
        return "every (x, u) that keeps the "
                + json.get("b").list(0, V1Setting.MAX_ROWS).size()
                + " rows of Hx x + Hu u <= b, as written or as their nearest doubles"
                + " (no such point was shown, so there may be none)";
    }

    private void prove(V1Proof proof, List<V1Goal> goals) {
        proof.unproved(dynamics, goals).stream()
                .min(Comparator.comparingLong(goal -> goal.sample))
                .ifPresent(goal -> {
                    int depth = goal.stuck.bitLength() - 1;
                    throw Refusal.rejected(goal.bound.name() + " is not proved"
                            + (rows.isPresent() ? " for sample " + goal.sample : "")
                            + (depth < 0
                                    ? " by any argument"
                                    : " on part " + goal.stuck.clearBit(depth).add(BigInteger.ONE) + " of the 2^"
                                            + depth + " equal parts of the hold"));
                });
    }

    private String violated() {
        List<V1Violation> witnesses = root.get("witnesses").list(0, V1Setting.MAX_ROWS).stream()
                .map(json -> new V1Violation(json, setting))
                .toList();
        if (witnesses.isEmpty()) {
            throw Refusal.rejected("there is no witness");
        }
        if (rows.isEmpty()) {
            V1Ball box = setting.samples();
            witnesses.forEach(witness -> witness.confirm(box, false, dynamics));
        } else {
            var open = witnesses.stream().collect(Collectors.groupingBy(witness -> witness.sample));
            V1Log log = read((sofar, z) -> open.getOrDefault(sofar.count(), List.of())
                    .forEach(witness -> witness.confirm(z, sofar.ended(), dynamics)));
            if (open.keySet().stream().anyMatch(sample -> sample > log.count())) {
                throw Refusal.rejected("a witness names a sample past the end of the log");
            }
            identify(log);
        }
        return witnesses.stream()
                        .map(witness -> witness.describe(rows.isPresent()))
                        .collect(Collectors.joining(", and "))
                + (setting.plant.rad.bits == 0 ? "" : ", each for a plant within the intervals");
    }

    private V1Log read(BiConsumer<V1Log, V1Ball> action) {
        var log = new V1Log(setting);
        rows.orElseThrow().forEachRemaining(row -> {
            String place = "an entry in row " + (log.count() + 1) + " of the log";
            var reading = new V1Work(V1Work.MAX_UNITS);
            action.accept(
                    log,
                    log.add(row.stream()
                            .map(text -> new V1Json(place, text, reading).number())
                            .toList()));
        });
        return log;
    }

    private void identify(V1Log log) {
        V1Json named = root.get("log").only("rows sha256");
        if (named.get("rows").whole(0, Long.MAX_VALUE) != log.count()
                || !named.get("sha256").text().equals(log.sha256())) {
            throw Refusal.rejected("the certificate is about another log");
        }
    }
}
