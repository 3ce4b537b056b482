package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Lazy;
import io.github.intersample.proofs.kernel.BlockScan;
import io.github.intersample.proofs.kernel.Hold;
import io.github.intersample.proofs.kernel.SampleBlock;
import io.github.intersample.proofs.kernel.Scanned;
import io.github.intersample.proofs.kernel.Tally;
import io.github.intersample.proofs.loop.Loop;
import io.github.intersample.proofs.loop.LoopBand;
import io.github.intersample.proofs.loop.LoopDecider;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.LinearConstraint;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import io.github.intersample.proofs.search.Answer;
import io.github.intersample.proofs.search.Band;
import io.github.intersample.proofs.search.Decider;
import io.github.intersample.proofs.search.Settings;
import io.github.intersample.proofs.search.SignedConstraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * Proves that a plant keeps its constraints at every instant of a hold, or of all holds of a {@link Model}, or finds an
 * instant at which it does not.
 *
 * <p>Prepare one for a plant and use it for any number of samples, from any number of threads. Safe and violated are
 * proofs about the exact input; a result depends on nothing but the arguments.
 */
public final class Verifier {
    /**
     * What was proved about a block of samples.
     *
     * @param outcomes the outcome of each sample
     * @param summary the counts, and each constraint's worst value and witness
     */
    public record Block(Outcomes outcomes, Summary summary) {}

    private final Model model;
    private final Definition problem;
    private final Settings settings;
    private final Findings findings;
    private final Lazy<Hold> hold;
    private final int states;
    private final int width;

    private Verifier(Model model, Options options) {
        this.model = model;
        Definition exact = Definition.of(model);
        problem = exact;
        settings = options.settings();
        findings = new Findings(model);
        hold = new Lazy<>(() -> new Hold(exact, options.settings()));
        states = model.states();
        width = states + model.inputs();
    }

    /**
     * Prepares a verifier for a model. With more than one hold, dt is the exact period.
     *
     * @throws IllegalArgumentException if there is no constraint, or if there are many holds and more than 2,000 states
     *     and inputs, the controller's states included
     */
    public static Verifier prepare(Model model, Options options) {
        Definition problem = Definition.of(model);
        if (problem.constraints().isEmpty()) {
            throw new IllegalArgumentException("there is no constraint to verify");
        }
        int size = problem.size();
        if (problem.isLoop() && size > Loop.MOST_STATES) {
            throw new IllegalArgumentException(
                    "there are " + size + " states and inputs, past the limit of 2,000 for a controller or many holds");
        }
        return new Verifier(model, options);
    }

    /** Prepares a verifier for a model, with the default options. */
    public static Verifier prepare(Model model) {
        return prepare(model, Options.defaults());
    }

    /**
     * Prepares a verifier. A proof for the hold time dt covers every shorter hold too.
     *
     * @throws IllegalArgumentException if there is no constraint, a size does not fit, or dt is not above 0
     */
    public static Verifier prepare(Plant plant, Constraints constraints, Rational dt, Options options) {
        return prepare(Model.of(plant, constraints, dt), options);
    }

    /** Prepares a verifier with the default options. */
    public static Verifier prepare(Plant plant, Constraints constraints, Rational dt) {
        return prepare(plant, constraints, dt, Options.defaults());
    }

    /** Prepares a verifier with the default options, for a hold time of exactly this double. */
    public static Verifier prepare(Plant plant, Constraints constraints, double dt) {
        return prepare(plant, constraints, Rational.of(dt));
    }

    /** Returns the constraints, in the order of a summary's findings. */
    public List<Constraint> constraints() {
        return model.singleConstraints();
    }

    /**
     * Verifies the hold that starts at exactly these doubles.
     *
     * @throws IllegalArgumentException if a size does not fit or a number is not finite
     */
    public Verdict verify(double[] x0, double[] u0) {
        requireSizes(x0.length, u0.length);
        double[] sample = Arrays.copyOf(x0, width);
        System.arraycopy(u0, 0, sample, states, u0.length);
        Samples one = Samples.ofRows(new double[][] {sample});
        if (!Arrays.stream(sample).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("the sample " + Arrays.toString(sample) + " is not finite");
        }
        if (problem.isLoop()) {
            return verify(Box.point(x0), Box.point(u0));
        }
        return classify(one).get(0) == Outcome.SAFE
                ? new Verdict.Safe()
                : summarize(one, 1).summary().verdict();
    }

    /** Verifies an exact sample, or every sample of a box. It throws as {@link #summarize(Box, Box)} does. */
    public Verdict verify(Box x0, Box u0) {
        return summarize(x0, u0).verdict();
    }

    /**
     * Finds each constraint's verdict and worst value for an exact sample, or over every sample of a box.
     *
     * @throws IllegalArgumentException if a size does not fit or the box lacks an end
     */
    public Summary summarize(Box x0, Box u0) {
        return analyze(x0, u0).summary();
    }

    /**
     * Does as {@link #summarize(Box, Box)}, and also tells how to replay each violation and how a loop behaves.
     *
     * @param u0 the held input; for many holds, the range of each hold's; with a controller, the input during the first delay
     */
    public Analysis analyze(Box x0, Box u0) {
        if (!problem.isLoop()) {
            return findings.analysis(hold.get().decide(samples(x0, u0)), 1, Optional.empty());
        }
        LoopDecider loop = loop(x0, u0);
        List<Answer> answers = IntStream.range(0, problem.constraints().size())
                .mapToObj(loop::decide)
                .toList();
        List<Rational> member = answers.stream()
                .flatMap(answer -> answer.counterexample().stream())
                .map(example -> example.point().member())
                .findFirst()
                .orElseGet(problem.parameters()::centre);
        var stability = new Stability(loop.spectralRadius(member, false), Double.NaN);
        if (stability.isUnstable() && problem.feedback().isPresent()) {
            stability = new Stability(stability.spectralRadius(), loop.spectralRadius(member, true));
        }
        return findings.analysis(answers, 1, Optional.of(stability));
    }

    /**
     * Analyzes the model from its own start. With a controller, or without inputs, {@code u0} is 0 by default.
     *
     * @throws IllegalArgumentException if the model has no start
     */
    public Analysis analyze() {
        Box x0 = model.x0().orElseThrow(() -> new IllegalArgumentException("the model has no x0"));
        if (model.u0().isEmpty() && model.controller().isEmpty() && model.inputs() > 0) {
            throw new IllegalArgumentException("the model has no u0");
        }
        return analyze(x0, model.u0().orElseGet(() -> Box.point(new double[model.inputs()])));
    }

    /**
     * Finds the parameters and the disturbance for a violation among {@link Samples}, by searching that one sample again.
     * The scenario has a witness of its own, and is missing only if that search runs out of budget or digits.
     *
     * @throws IllegalArgumentException if the constraint is not one of this verifier's, or there are many holds
     */
    public Optional<Scenario> explain(Verdict.Violated violated) {
        requireOneHold();
        Witness witness = violated.witness();
        Answer answer = hold.get()
                .decide(indexOf(violated.constraint()), samples(Box.point(witness.x0()), Box.point(witness.u0())));
        return answer.counterexample()
                .map(example -> findings.scenario(answer.constraint(), example, witness.sample()));
    }

    /**
     * Encloses a constraint's quantity over time, in several hundred slices, for drawing. Of many holds it takes those
     * until the loop has settled. The constraint need not be one of this verifier's.
     *
     * @throws IllegalArgumentException if the constraint's row does not fit, or as {@link #summarize(Box, Box)}
     */
    public List<Slice> band(Constraint constraint, Box x0, Box u0) {
        return band(constraint, x0, u0, OptionalLong.empty());
    }

    /** Does the same for so many holds, at least one, or for all that the model has if those are fewer. */
    public List<Slice> band(Constraint constraint, Box x0, Box u0, long holds) {
        if (holds < 1) {
            throw new IllegalArgumentException("holds must be at least 1, but is " + holds);
        }
        return band(constraint, x0, u0, OptionalLong.of(holds));
    }

    private List<Slice> band(Constraint constraint, Box x0, Box u0, OptionalLong holds) {
        if (constraint.row().rows() != 1 || constraint.row().cols() != width) {
            throw new IllegalArgumentException("the constraint's row must be 1 by " + width + ", but is "
                    + constraint.row().rows() + " by " + constraint.row().cols());
        }
        // The verifier's own may depend on parameters.
        int index = constraints().indexOf(constraint);
        LinearConstraint linear = index >= 0
                ? problem.constraints().get(index)
                : new LinearConstraint(ParametricMatrix.of(constraint.row()), 1, constraint.bound());
        LoopBand drawn = problem.isLoop()
                ? loop(x0, u0).band(linear, holds)
                : new LoopBand(
                        1, Band.of(SignedConstraint.of(hold.get().dynamics(), linear, settings), samples(x0, u0)));
        Band band = drawn.band();
        Rational step = problem.dt().mul(Rational.of(drawn.holds())).div(Rational.of(band.size()));
        return IntStream.range(0, band.size())
                .mapToObj(k -> new Slice(
                        step.mul(Rational.of(k)).toDoubleUp(),
                        step.mul(Rational.of(k + 1L)).toDoubleDown(),
                        band.min(k),
                        band.max(k)))
                .toList();
    }

    private int indexOf(Constraint constraint) {
        int index = constraints().indexOf(constraint);
        if (index < 0) {
            throw new IllegalArgumentException(constraint.name() + " is not a constraint of this verifier");
        }
        return index;
    }

    private Region samples(Box x0, Box u0) {
        requireSizes(x0.size(), u0.size());
        return hold.get().dynamics().samples(ModelCompiler.region("x0", x0).concat(ModelCompiler.region("u0", u0)));
    }

    private LoopDecider loop(Box x0, Box u0) {
        requireSizes(x0.size(), u0.size());
        return new LoopDecider(problem, ModelCompiler.region("x0", x0), ModelCompiler.region("u0", u0), settings);
    }

    /**
     * Checks a state that has no input, such as the last of a log, at its own instant. Constraints that involve an
     * input have no finding.
     *
     * @param number the number that the sample has in a witness
     */
    public Summary summarizeState(List<Rational> x, long number) {
        requireOneHold();
        Region sample = samples(Box.point(x), Box.point(new double[width - states]));
        List<SignedConstraint> all = hold.get().constraints();
        return Findings.single(IntStream.range(0, all.size())
                .filter(i -> all.get(i).quantity().row().support().length() <= states)
                .mapToObj(i -> findings.finding(i, all.get(i), Decider.decideStart(all.get(i), sample), number))
                .toList());
    }

    /**
     * Finds the outcome of each sample, and nothing else. This is the fastest way.
     *
     * @throws IllegalArgumentException if the samples' width does not fit, or a verdict rests on a number that is not finite
     */
    public Outcomes classify(Samples samples) {
        SampleBlock block = view(samples);
        Optional<BlockScan> scan = hold.get().scan();
        if (samples.size() == 0 || scan.isEmpty()) {
            return summarize(samples, 1).outcomes();
        }
        var tally = new Tally(samples.size());
        scan.get().classify(block, tally);
        return new Outcomes(tally);
    }

    /**
     * Finds the outcome of each sample, and each constraint's worst value over them. {@link Summary#merge} joins the
     * blocks of a long log. It throws as {@link #classify} does.
     *
     * @param firstNumber the number that the block's first sample has in a witness
     */
    public Block summarize(Samples samples, long firstNumber) {
        var tally = new Tally(samples.size());
        var outcomes = new Outcomes(tally);
        SampleBlock block = view(samples);
        Optional<BlockScan> scan = hold.get().scan();
        if (samples.size() == 0 || scan.isEmpty()) {
            return new Block(outcomes, oneByOne(block, firstNumber, tally));
        }
        var all = new ArrayList<Finding>();
        for (Scanned one : scan.get().summarize(block, tally)) {
            SignedConstraint constraint = hold.get().constraints().get(all.size());
            all.add(findings.finding(
                    all.size(),
                    constraint,
                    one.decision(),
                    firstNumber + one.sample(),
                    one.violated(),
                    one.violatedAtInstants()));
        }
        return new Block(
                outcomes,
                new Summary(
                        outcomes.count(Outcome.SAFE),
                        outcomes.count(Outcome.VIOLATED),
                        outcomes.count(Outcome.UNDECIDED),
                        tally.violatedAtInstants(),
                        all));
    }

    private Summary oneByOne(SampleBlock samples, long firstNumber, Tally tally) {
        var all = new Summary(0, 0, 0, 0, List.of());
        for (int i = 0; i < samples.size(); i++) {
            List<Answer> answers = hold.get().decide(Region.point(samples.exact(i)));
            Summary one = findings.analysis(answers, firstNumber + i, Optional.empty())
                    .summary();
            tally.add(i, Findings.status(one.outcome()), one.violatedAtInstants() > 0);
            all = all.merge(one);
        }
        return all;
    }

    private void requireOneHold() {
        if (problem.isLoop()) {
            throw new IllegalArgumentException(
                    "each of the samples is a single hold, but the model has a controller or more holds");
        }
    }

    private void requireSizes(int x, int u) {
        if (x != states || u != width - states) {
            throw new IllegalArgumentException("the sample has " + x + " states and " + u
                    + " inputs, but the plant has " + states + " and " + (width - states));
        }
    }

    private SampleBlock view(Samples samples) {
        requireOneHold();
        if (samples.size() > 0 && samples.width() != width) {
            throw new IllegalArgumentException("a sample has " + samples.width() + " components, but the plant has "
                    + width + " states and inputs");
        }
        return new SampleView(samples, hold.get().dynamics().width());
    }
}
