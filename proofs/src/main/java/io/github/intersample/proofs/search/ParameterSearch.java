package io.github.intersample.proofs.search;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.model.Region;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;

/** Branch and bound over the parameters, highest upper bound first. Used once. */
public final class ParameterSearch {
    /** A constraint on all members of a plant. */
    public interface Family {
        /** Tightens what is known of the members in a box. The lower bound may be that of another member. */
        Bracket bound(Region box, Bracket known, Effort effort);

        /** Decides one member: with every rule, or else only in binary64 and within the given budget. */
        Decision member(List<Rational> values, boolean tight, Optional<Effort> quick);

        ParameterSplitter splitter();
    }

    /** What is spent, at most, on the worst value once the verdict is known: some tenth of a second. */
    static final long POLISH = Effort.USUAL / 200;

    /** Measured: the exact arithmetic of a box, and choosing how to halve it. */
    private static final long OVERHEAD = 100_000;

    /** The relative distance of the bounds below which the envelope's own rounding decides. */
    private static final double ROUNDING = 0x1p-42;

    /** So many halvings of each parameter reach the rounding of its value. */
    private static final int DEEPEST = 50;

    /** The share of a box's doubt that a halving should remove. */
    private static final double FAIR_GAIN = 1.0 / 16;

    /** What one halving that gains nothing leaves of the trust in its parameter. */
    private static final double LEAST_FACTOR = 1.0 / 16;

    /**
     * A box of parameters.
     *
     * @param upper no member's worst value is above it; empty if nothing is known
     */
    private record Part(Region box, Optional<Rational> upper, int depth) {
        double height() {
            return upper.map(Rational::toDoubleUp).orElse(Double.POSITIVE_INFINITY);
        }
    }

    private final Inquiry inquiry;
    private final SignedConstraint constraint;
    private final Family family;
    private final Effort effort = new Effort(Effort.USUAL);

    /** Of boxes without a bound the largest go first, so that members are tried all over the range. */
    private final PriorityQueue<Part> open =
            new PriorityQueue<>(Comparator.comparing((Part part) -> part.upper.isPresent())
                    .thenComparing(part -> part.upper.orElse(Rational.ZERO), Comparator.reverseOrder())
                    .thenComparingInt(Part::depth));

    private final Set<List<Rational>> tried = new HashSet<>();

    /** For each parameter, how far halving it has paid. The splitter's estimate is rough, and can be far off. */
    private final double[] trust;

    private Bracket worst;
    private long visits;
    private long spentOnMembers;

    private ParameterSearch(Inquiry inquiry, Family family) {
        this.inquiry = inquiry;
        this.family = family;
        constraint = inquiry.constraint;
        worst = inquiry.bracket().open();
        trust = new double[constraint.quantity().dynamics().parameters().size()];
        Arrays.fill(trust, 1);
    }

    /** Goes on from an inquiry that knows the worst value at the start. */
    public static Decision decide(Inquiry inquiry, Family family) {
        var search = new ParameterSearch(inquiry, family);
        Stop stop = inquiry.isOpen() ? search.refine() : Stop.ROUNDING;
        inquiry.advance(
                inquiry.bracket().upper().map(search.bracket()::atMost).orElse(search.bracket()), Arithmetic.BINARY64);
        // The worst member gets every rule: it may be a borderline violation, and it gives a short witness.
        if (inquiry.status() == Status.UNDECIDED || (inquiry.status() == Status.VIOLATED && inquiry.tight)) {
            search.examine(search.worst.lower().member());
        }
        if (inquiry.status() == Status.UNDECIDED
                && !search.open.isEmpty()
                && !search.outermost().equals(search.worst.lower().member())) {
            search.examine(search.outermost());
        }
        inquiry.halt(stop);
        return inquiry.decision();
    }

    private void examine(List<Rational> values) {
        Decision member = family.member(values, inquiry.tight, Optional.empty());
        if (member.bracket().status(constraint) == Status.VIOLATED) {
            inquiry.advance(inquiry.bracket().atLeast(member.bracket().lower().by(values)), member.arithmetic());
            inquiry.show(member.witness().by(values));
            if (member.atInstant()) {
                inquiry.noteViolationAtInstant();
            }
        }
    }

    /** Returns the corner of the box most in doubt that lies farthest from the centre of all. */
    private List<Rational> outermost() {
        Region whole = constraint.quantity().dynamics().parameters();
        Region box = open.element().box;
        return box.corner(j -> box.get(j).centre().compareTo(whole.get(j).centre()) >= 0);
    }

    private Stop refine() {
        Region whole = constraint.quantity().dynamics().parameters();
        visit(whole, inquiry.bracket().upper(), 0);
        while (!bracket().settles(constraint, inquiry.tight)) {
            if (bracket().status(constraint) != Status.UNDECIDED) {
                effort.cut(POLISH);
            }
            if (effort.isSpent()) {
                return Stop.spent();
            }
            Part top = open.element();
            double attained = worst.lower().value().toDoubleDown();
            if (top.height() - attained <= ROUNDING * Math.abs(attained) || top.depth > DEEPEST * whole.size()) {
                return Stop.ROUNDING;
            }
            open.remove();
            halve(top);
            constraint.settings().progress().accept((double) effort.spent() / Effort.USUAL);
        }
        return Stop.ROUNDING;
    }

    private void halve(Part part) {
        List<Region> halves = family.splitter().halves(part.box, j -> trust[j]);
        double after = Double.NEGATIVE_INFINITY;
        for (Region half : halves) {
            after = Math.max(after, visit(half, part.upper, part.depth + 1).height());
        }
        double gain =
                (part.height() - after) / (part.height() - worst.lower().value().toDoubleDown());
        for (int j = 0; j < trust.length && gain >= 0 && Double.isFinite(gain); j++) {
            if (!halves.get(0).get(j).equals(part.box.get(j))) {
                double factor = Math.max(LEAST_FACTOR, gain / FAIR_GAIN);
                trust[j] = Math.max(Double.MIN_NORMAL, Math.min(1, trust[j] * factor));
            }
        }
    }

    private Bracket bracket() {
        return Optional.ofNullable(open.peek())
                .flatMap(Part::upper)
                .map(worst::atMost)
                .orElse(worst);
    }

    private Part visit(Region box, Optional<Rational> inherited, int depth) {
        effort.spend(OVERHEAD);
        Bracket found = family.bound(box, inherited.map(worst::atMost).orElse(worst), effort);
        worst = worst.atLeast(found.lower());
        Optional<Rational> upper = found.upper();
        var part = new Part(box, upper, depth);
        open.add(part);
        // A member's own search has no error of second order, but can cost more than a box.
        if (Long.bitCount(++visits) == 1 && !bracket().settles(constraint, inquiry.tight)) {
            tryMember(worst.lower().member());
        }
        if (upper.isEmpty() && visits % Long.highestOneBit((long) Math.sqrt((double) visits)) == 0) {
            var random = new Random(visits * visits * visits);
            tryMember(box.corner(j -> random.nextInt(1 << 10) % 2 == 0));
        }
        return part;
    }

    private void tryMember(List<Rational> values) {
        if (spentOnMembers <= effort.spent() / 4 && tried.add(values)) {
            long before = effort.spent();
            effort.spend(OVERHEAD);
            worst = worst.atLeast(family.member(values, true, Optional.of(effort))
                    .bracket()
                    .lower()
                    .by(values));
            spentOnMembers += effort.spent() - before;
        }
    }
}
