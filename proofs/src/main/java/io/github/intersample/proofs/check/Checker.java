package io.github.intersample.proofs.check;

import io.github.intersample.proofs.check.core.Ball;
import io.github.intersample.proofs.check.core.Dynamics;
import io.github.intersample.proofs.check.core.Fraction;
import io.github.intersample.proofs.check.core.Goal;
import io.github.intersample.proofs.check.core.Json;
import io.github.intersample.proofs.check.core.Log;
import io.github.intersample.proofs.check.core.Polytope;
import io.github.intersample.proofs.check.core.Polytope.Weight;
import io.github.intersample.proofs.check.core.Proof;
import io.github.intersample.proofs.check.core.Refusal;
import io.github.intersample.proofs.check.core.Setting;
import io.github.intersample.proofs.check.core.Units;
import io.github.intersample.proofs.check.core.Violation;
import io.github.intersample.proofs.check.core.Work;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * Confirms a certificate of format 1 from its problem alone. No hint is believed: a {@link CheckResult.Proved} statement
 * is true whatever the certificate holds, if this package, its subpackage and the JDK's integers are right.
 */
public final class Checker {
    /** The most characters that a certificate may have. */
    public static final int MAX_LENGTH = 1 << 28;

    private final Json root;
    private final Setting setting;
    private final Dynamics dynamics;
    private final Optional<Iterator<List<String>>> rows;
    private final Work work;

    private Checker(String certificate, Optional<String> problem, Optional<Iterator<List<String>>> rows) {
        if (certificate.length() > MAX_LENGTH) {
            throw Refusal.badInput("the certificate is past the limit of " + MAX_LENGTH + " characters");
        }
        this.rows = rows;
        work = new Work(Work.allowance(certificate));
        root = Json.parse("certificate", certificate);
        if (!root.get("format").text().equals("1")) {
            throw root.get("format").bad("is not 1, the only format that this release reads");
        }
        Fraction tolerance = root.only("format claim tolerance problem scale log proof witnesses polytope")
                .get("tolerance")
                .number();
        if (tolerance.signum() < 0) {
            throw root.get("tolerance").bad("is negative");
        }
        List<Json> scale = root.get("scale").exists() ? root.get("scale").list(0, Setting.MAX_SIZE) : List.of();
        var units = new Units(scale.stream()
                .map(e -> e.integer(-Work.MAX_BITS, Work.MAX_BITS))
                .toList());
        setting = new Setting(root.get("problem"), tolerance, units);
        dynamics = new Dynamics(setting.observed(setting.plant), work);
        if (root.get("log").exists() != rows.isPresent()) {
            throw rows.isEmpty()
                    ? Refusal.badInput("the certificate is about a log, which was not given")
                    : Refusal.rejected("the certificate is not about a log");
        }
        problem.flatMap(text ->
                        setting.difference(new Setting(Json.parse("problem", text), tolerance, units), rows.isEmpty()))
                .ifPresent(part -> {
                    throw Refusal.rejected("the certificate is about another problem: they differ in " + part);
                });
    }

    /** Checks the text of a certificate that needs no log. */
    public static CheckResult check(String certificate) {
        return check(certificate, Optional.empty(), Optional.empty());
    }

    /**
     * Checks the text of a certificate, and that it is about the given problem and log.
     *
     * @param problem a problem in problem-file form without {@code model}, compared by value. Beside a log its own
     *     sample is ignored
     * @param log the rows of the log, read once in flat memory. A row is the states and then the inputs, each number as
     *     in a problem file; the last row may hold the states alone. What the iterator throws is passed on
     */
    public static CheckResult check(
            String certificate, Optional<String> problem, Optional<Iterator<List<String>>> log) {
        try {
            return new Checker(certificate, problem, log).prove();
        } catch (Refusal refusal) {
            String reason = String.valueOf(refusal.getMessage());
            return refusal.badInput ? new CheckResult.BadInput(reason) : new CheckResult.Rejected(reason);
        }
    }

    private CheckResult prove() {
        String claim = root.get("claim").text();
        String statement = switch (claim) {
            case "safe" -> holds(rows.isPresent() ? safeLog() : safeSamples());
            case "polytope" -> holds(safePolytope());
            case "violated" -> violated();
            default -> throw root.get("claim").bad("must be safe, violated or polytope");
        };
        String tolerance = root.get("tolerance").number().signum() == 0
                ? ", with tolerance 0."
                : ", with every bound widened by the tolerance "
                        + root.get("tolerance").text() + ".";
        return new CheckResult.Proved(claim, (statement + tolerance).replaceAll("[\\s\\p{C}]+", " "));
    }

    private String holds(String samples) {
        int count = setting.bounds.size();
        return (count == 1 ? "The constraint holds" : "All " + count + " constraints hold") + " at every t in [0, "
                + root.get("problem").get("dt").text() + "] from " + samples
                + (setting.plant.rad.bits == 0 ? "" : ", for every plant within the intervals");
    }

    private String safeSamples() {
        Ball box = setting.samples();
        prove(Proof.read(root.get("proof")), setting.goals(box, 1, null));
        return box.rad.bits == 0 ? "the problem's sample" : "every sample in the problem's box";
    }

    private String safeLog() {
        Proof proof = Proof.read(root.get("proof"));
        var goals = new ArrayList<Goal>();
        Log log = read((sofar, z) -> {
            goals.addAll(sofar.goals(z, work));
            if (goals.size() >= Log.BLOCK) {
                proveBlock(proof, goals);
            }
        });
        proveBlock(proof, goals);
        identify(log);
        return log.ended()
                ? "each of the log's " + (log.count() - 1) + " samples, and those without inputs at its last state"
                : "each of the log's " + log.count() + " samples";
    }

    private void proveBlock(Proof proof, List<Goal> goals) {
        work.reset(goals.size());
        prove(proof, goals);
        goals.clear();
    }

    private String safePolytope() {
        if (rows.isPresent()) {
            throw Refusal.rejected("a claim about a polytope is not about a log");
        }
        Json json = root.get("polytope").only("Hx Hu b box");
        List<Json> box = json.get("box").list(0, Setting.MAX_SIZE);
        List<Fraction> radii = box.stream()
                .map(side -> side.exists()
                        ? side.only("radius below above").get("radius").number()
                        : Fraction.ZERO)
                .toList();
        var polytope = new Polytope(json, radii, setting);
        for (int i = 0; i < box.size(); i++) {
            if (box.get(i).exists()
                    && !(polytope.encloses(i, -1, Weight.read(box.get(i).get("below")), work)
                            && polytope.encloses(i, 1, Weight.read(box.get(i).get("above")), work))) {
                throw Refusal.rejected(box.get(i).place() + " is not shown to hold the polytope");
            }
        }
        prove(Proof.read(root.get("proof")), setting.goals(polytope.box, 1, polytope));
        return "every (x, u) that keeps the "
                + json.get("b").list(0, Setting.MAX_ROWS).size()
                + " rows of Hx x + Hu u <= b, as written or as their nearest doubles";
    }

    private void prove(Proof proof, List<Goal> goals) {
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
        List<Violation> witnesses = root.get("witnesses").list(0, Setting.MAX_ROWS).stream()
                .map(json -> new Violation(json, setting))
                .toList();
        if (witnesses.isEmpty()) {
            throw Refusal.rejected("there is no witness");
        }
        if (rows.isEmpty()) {
            Ball box = setting.samples();
            witnesses.forEach(witness -> witness.confirm(box, false, dynamics));
        } else {
            var open = witnesses.stream().collect(Collectors.groupingBy(witness -> witness.sample));
            Log log = read((sofar, z) -> open.getOrDefault(sofar.count(), List.of())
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

    private Log read(BiConsumer<Log, Ball> action) {
        var log = new Log(setting);
        rows.orElseThrow().forEachRemaining(row -> {
            String place = "an entry in row " + (log.count() + 1) + " of the log";
            var reading = new Work(Work.MAX_UNITS);
            action.accept(
                    log,
                    log.add(row.stream()
                            .map(text -> new Json(place, text, reading).number())
                            .toList()));
        });
        return log;
    }

    private void identify(Log log) {
        Json named = root.get("log").only("rows sha256");
        if (named.get("rows").whole(0, Long.MAX_VALUE) != log.count()
                || !named.get("sha256").text().equals(log.sha256())) {
            throw Refusal.rejected("the certificate is about another log");
        }
    }
}
