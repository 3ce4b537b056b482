package io.github.intersample.proofs.loop;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.internal.Interruption;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Lazy;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.LinearConstraint;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import io.github.intersample.proofs.search.Answer;
import io.github.intersample.proofs.search.Attained;
import io.github.intersample.proofs.search.Band;
import io.github.intersample.proofs.search.Bracket;
import io.github.intersample.proofs.search.Decision;
import io.github.intersample.proofs.search.Inquiry;
import io.github.intersample.proofs.search.InvariantBox;
import io.github.intersample.proofs.search.ParameterSearch;
import io.github.intersample.proofs.search.ParameterSplitter;
import io.github.intersample.proofs.search.Settings;
import io.github.intersample.proofs.search.SignedConstraint;
import io.github.intersample.proofs.search.Status;
import io.github.intersample.proofs.search.Stop;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Decides the constraints of a loop from one box of starts. Not thread-safe. */
public final class LoopDecider {

    /** Loops of up to this many states get less time, so that one that cannot be decided says so within seconds. */
    private static final int SMALL = 32;

    private final Loop loop;
    private final Region x0;
    private final Region u0;
    private final Settings settings;
    private final boolean ownCoordinates;

    /** The box of first states in the user's coordinates. */
    private final Region first;

    /** Takes the factors of that box to the loop's first state. */
    private final ParametricMatrix start;

    private final Map<List<List<?>>, LoopBounds> shared = new HashMap<>();

    public LoopDecider(Definition problem, Region x0, Region u0, Settings settings) {
        this(problem, x0, u0, settings, Optional.empty());
    }

    private LoopDecider(
            Definition problem, Region x0, Region u0, Settings settings, Optional<ParametricMatrix> coordinates) {
        this.x0 = x0;
        this.u0 = u0;
        this.settings = settings;
        ownCoordinates = coordinates.isEmpty();
        loop = new Loop(problem, u0);
        first = loop.start(x0, u0);
        ParametricMatrix box = ParametricMatrix.of(LoopPart.factors(first));
        start = coordinates
                .map(to -> new ParametricMatrix.Builder(loop.states, first.size())
                        .set(0, 0, to)
                        .identity(to.rows(), to.cols(), loop.states - to.rows())
                        .build()
                        .mul(box))
                .orElse(box);
    }

    /** Decides the constraint with this index. */
    public Answer decide(int index) {
        return decide(index, true, effort());
    }

    private Answer decide(int index, boolean tight, Effort effort) {
        SignedConstraint constraint = signed(index);
        LoopPart part = part(constraint.quantity().row());
        if (isUncertain(constraint, part)) {
            return decideAll(index, constraint, part);
        }
        List<Rational> centre = loop.problem.parameters().centre();
        return (neverFades(part, effort) ? reduced(loop.problem.at(centre), index) : Optional.<LoopDecider>empty())
                .map(reduced -> reduced.decideExact(0, tight, effort).by(centre))
                .orElseGet(() -> decideExact(index, tight, effort));
    }

    private boolean neverFades(LoopPart part, Effort effort) {
        return horizon() > FloatingOrbit.MOST_HOLDS
                && !(nominal(part, effort).spectralRadius.get() < LoopBounds.MARGINAL);
    }

    private Optional<LoopDecider> reduced(Definition problem, int index) {
        return Reduction.of(problem, problem.constraints().get(index), u0)
                .map(reduction ->
                        new LoopDecider(reduction.problem(), x0, u0, settings, Optional.of(reduction.coordinates())));
    }

    private Answer decideExact(int index, boolean tight, Effort effort) {
        SignedConstraint constraint = signed(index);
        var search =
                new LoopSearch(constraint, nominal(part(constraint.quantity().row()), effort), horizon(), effort);
        return Interruption.recover(
                () -> {
                    Decision decision = search.decide(begin(constraint, search.first, tight));
                    return tight ? witnessed(search, decision) : new Answer(constraint, decision, Optional.empty());
                },
                () -> unwitnessed(
                        constraint,
                        Inquiry.fromStart(constraint, search.first.start, tight).decision(),
                        Stop.INTERRUPTED));
    }

    /** Without a controller, a box that the plant never leaves settles a bound that it starts on or tends to. */
    private Inquiry begin(SignedConstraint constraint, FirstHold hold, boolean tight) {
        Inquiry inquiry = Inquiry.fromStart(constraint, hold.start, tight);
        if (loop.problem.feedback().isEmpty() && ownCoordinates) {
            InvariantBox.apply(inquiry, loop.dynamics.samples(x0.concat(u0)), loop.dynamics.parameters());
        }
        return inquiry;
    }

    private Answer witnessed(LoopSearch search, Decision decision) {
        SignedConstraint constraint = search.constraint;
        if (decision.bracket().status(constraint) != Status.VIOLATED) {
            return new Answer(constraint, decision, Optional.empty());
        }
        return new Replay(search, first, u0, search.earliest(decision.witness()))
                .run()
                .or(() -> new Replay(search, first, u0, decision.witness()).run())
                .map(found -> new Answer(
                        constraint,
                        new Decision(
                                decision.bracket(),
                                found.point(),
                                decision.arithmetic(),
                                decision.atInstant() || search.failsAtSamples(),
                                decision.stop()),
                        Optional.of(found)))
                .orElseGet(() -> unwitnessed(constraint, decision, Stop.spent()));
    }

    /** A violation counts only with a witness. */
    private static Answer unwitnessed(SignedConstraint constraint, Decision decision, Stop stop) {
        Attained lower = decision.bracket().lower();
        var within = new Attained(
                lower.value().min(constraint.limit()),
                lower.hold(),
                lower.time(),
                lower.sample(),
                lower.member(),
                List.of());
        return new Answer(
                constraint,
                new Decision(
                        new Bracket(within, decision.bracket().upper()), within, decision.arithmetic(), false, stop),
                Optional.empty());
    }

    private Answer decideAll(int index, SignedConstraint constraint, LoopPart part) {
        var members = new HashMap<List<Rational>, Answer>();
        // Boxes are bounded in coordinates that serve all members. A member finds its own.
        Optional<LoopDecider> reduced = neverFades(part, effort()) ? reduced(loop.problem, index) : Optional.empty();
        LoopDecider boxes = reduced.orElse(this);
        SignedConstraint bounded = reduced.isPresent() ? boxes.signed(0) : constraint;
        LoopPart seen = reduced.isPresent() ? boxes.part(bounded.quantity().row()) : part;
        Lazy<ParameterSplitter> splitter = new Lazy<>(() -> boxes.splitter(bounded, seen));
        Decision decision = ParameterSearch.decide(
                begin(constraint, new FirstHold(constraint, part, loop.dynamics.parameters(), horizon()), true),
                new ParameterSearch.Family() {
                    @Override
                    public Bracket bound(Region box, Bracket known, Effort effort) {
                        var inquiry = new Inquiry(bounded.quick(), known, true);
                        // Halving makes neither the map nor the search cheaper, so they may take much.
                        var most = new Effort(Math.max(share(effort).left(), effort.left() / 3));
                        var bounds = new LoopBounds(seen, box, most);
                        // A box whose bound on the state takes far longer than its centre's is better halved.
                        var share = share(effort);
                        bounds.state(horizon(), share)
                                .ifPresent(state ->
                                        new LoopSearch(bounded, bounds, horizon(), most).bound(inquiry, state));
                        effort.spend(most.spent() + share.spent());
                        return inquiry.bracket();
                    }

                    @Override
                    public Decision member(List<Rational> values, boolean tight, Optional<Effort> quick) {
                        var share = quick.map(LoopDecider::share).orElseGet(LoopDecider.this::effort);
                        var member = new LoopDecider(
                                loop.problem.at(values), x0, u0, quick.isPresent() ? settings.quick() : settings);
                        Answer result = member.decide(index, quick.isEmpty(), share);
                        quick.ifPresent(effort -> effort.spend(share.spent()));
                        members.put(values, result);
                        return result.decision();
                    }

                    @Override
                    public ParameterSplitter splitter() {
                        return splitter.get();
                    }
                });
        if (decision.bracket().status(constraint) != Status.VIOLATED) {
            return new Answer(constraint, decision, Optional.empty());
        }
        List<Rational> values = decision.witness().member();
        return Optional.ofNullable(members.get(values))
                .flatMap(Answer::counterexample)
                .map(found -> new Answer(constraint, decision, Optional.of(found.by(values))))
                .orElseGet(() -> unwitnessed(constraint, decision, Stop.spent()));
    }

    /** Returns what one box or member may take. A share of the little that polishes a worst value would finish none. */
    private static Effort share(Effort effort) {
        return new Effort(Math.min(effort.left(), Effort.USUAL / 16));
    }

    private ParameterSplitter splitter(SignedConstraint constraint, LoopPart part) {
        Effort effort = effort();
        LoopBounds typical = at(loop.dynamics.parameters().typical(), part, effort);
        return part.splitter(
                constraint.quantity(),
                typical.state(horizon(), share(effort))
                        .or(() -> nominal(part, effort).state(horizon(), effort))
                        .map(StateBound::bound));
    }

    /** Estimates the spectral radius of all that the constraints see and that can change, for one member. */
    public double spectralRadius(List<Rational> member, boolean oppositeSign) {
        Definition exact = loop.problem.at(member);
        if (oppositeSign || !member.isEmpty()) {
            return new LoopDecider(oppositeSign ? exact.withOppositeSign() : exact, x0, u0, settings)
                    .spectralRadius(List.of(), false);
        }
        // An unstable mode counts even if nothing stirs it.
        return nominal(part(loop.seenBy(exact.constrained())), effort())
                .spectralRadius
                .get();
    }

    /** Encloses the quantity of a constraint over so many holds, or by default until the loop has settled. */
    public LoopBand band(LinearConstraint drawn, OptionalLong holds) {
        SignedConstraint constraint = SignedConstraint.of(loop.dynamics, drawn, settings);
        LoopPart part = part(constraint.quantity().row());
        Effort effort = effort();
        long count = Math.min(
                horizon(),
                holds.orElseGet(
                        () -> LoopBand.settlingHolds(nominal(part, effort).state(horizon(), effort))));
        if (!isUncertain(constraint, part)) {
            return new LoopBand(count, LoopBand.of(nominal(part, effort), constraint.quantity(), count, effort));
        }
        return new LoopBand(
                count,
                Band.cover(
                        splitter(constraint, part),
                        box -> LoopBand.of(new LoopBounds(part, box, effort), constraint.quantity(), count, effort)));
    }

    private SignedConstraint signed(int index) {
        return SignedConstraint.of(loop.dynamics, loop.problem.constraints().get(index), settings);
    }

    private boolean isUncertain(SignedConstraint constraint, LoopPart part) {
        return constraint.quantity().isUncertain()
                || !loop.update.isExact()
                || !loop.sample.isExact()
                || Arrays.stream(part.kept())
                        .anyMatch(i ->
                                i < loop.problem.states() && loop.plantState(i).isUncertain());
    }

    private LoopPart part(ParametricMatrix row) {
        return part(loop.relevant(row.support(), start.transpose().support()));
    }

    private LoopPart part(int[] kept) {
        return new LoopPart(
                loop,
                kept,
                start.select(kept, IntStream.range(0, start.cols()).toArray()).numbers());
    }

    /** Returns the loop at the centre of the parameters. */
    private LoopBounds nominal(LoopPart part, Effort effort) {
        return at(loop.dynamics.parameters().centre(), part, effort);
    }

    private LoopBounds at(List<Rational> member, LoopPart part, Effort effort) {
        return effort.remember(
                shared,
                List.of(member, Arrays.stream(part.kept()).boxed().toList()),
                () -> new LoopBounds(part, Region.point(member), effort));
    }

    private long horizon() {
        return loop.problem.holds().orElse(Long.MAX_VALUE);
    }

    private Effort effort() {
        return new Effort(loop.states <= SMALL ? Effort.USUAL : Effort.LONG / 2);
    }
}
