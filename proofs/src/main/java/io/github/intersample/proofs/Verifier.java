package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.kernel.BlockScan;
import io.github.intersample.proofs.kernel.Chunk;
import io.github.intersample.proofs.kernel.Tally;
import io.github.intersample.proofs.search.Claim;
import io.github.intersample.proofs.search.Decider;
import io.github.intersample.proofs.search.Dynamics;
import io.github.intersample.proofs.search.Quantity;
import io.github.intersample.proofs.search.Region;
import io.github.intersample.proofs.search.Trajectory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;

/**
 * Proves that a plant keeps its constraints at every instant of a hold, or finds an instant at which it does not.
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

    private final Dynamics dynamics;
    private final List<Claim> claims;
    private final int states;
    private final int width;
    private final int moving;
    private final BlockScan scan;

    private Verifier(Plant plant, List<Constraint> constraints, Rational dt, Options options) {
        Dynamics prepared = new Dynamics(plant, dt, options.maxDigits());
        var quantities = new HashMap<RationalMatrix, Quantity>();
        dynamics = prepared;
        claims = constraints.stream()
                .map(c -> Claim.of(c, quantities.computeIfAbsent(c.row(), row -> new Quantity(prepared, row)), options))
                .toList();
        states = plant.states();
        width = states + plant.inputs();
        moving = (int) quantities.values().stream().filter(q -> !q.isConstant()).count();
        scan = new BlockScan(claims);
    }

    /**
     * Prepares a verifier. A proof for the hold time dt covers every shorter hold too.
     *
     * @throws IllegalArgumentException if there is no constraint, a size does not fit, or dt is not above 0
     */
    public static Verifier prepare(Plant plant, Constraints constraints, Rational dt, Options options) {
        Problem problem = Problem.of(plant, constraints, dt);
        List<Constraint> all = problem.constraints().on(plant);
        if (all.isEmpty()) {
            throw new IllegalArgumentException("there is no constraint to verify");
        }
        return new Verifier(plant, all, dt, options);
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
        return claims.stream().map(Claim::constraint).toList();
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
        requireSizes(x0.size(), u0.size());
        List<Range> ranges =
                Stream.concat(x0.ranges().stream(), u0.ranges().stream()).toList();
        for (int j = 0; j < width; j++) {
            if (!ranges.get(j).isBounded()) {
                throw new IllegalArgumentException((j < states ? "x0[" + (j + 1) : "u0[" + (j - states + 1))
                        + "] needs both a minimum and a maximum");
            }
        }
        var region = new Region(
                ranges.stream().map(range -> range.min().orElseThrow()).toList(),
                ranges.stream().map(range -> range.max().orElseThrow()).toList());
        return summarize(region, 1);
    }

    private Summary summarize(Region region, long number) {
        if (sharesTrajectory() && region.isPoint()) {
            Trajectory trajectory = Trajectory.of(dynamics, region.min());
            return single(claims.stream()
                    .map(claim -> Decider.decide(claim, trajectory).finding(claim, number))
                    .toList());
        }
        return single(claims.stream()
                .map(claim -> Decider.decide(claim, region, true).finding(claim, number))
                .toList());
    }

    /**
     * Checks a state that has no input, such as the last of a log, at its own instant. Constraints that involve an
     * input have no finding.
     *
     * @param number the number that the sample has in a witness
     */
    public Summary summarizeState(List<Rational> x, long number) {
        requireSizes(x.size(), width - states);
        var sample = new ArrayList<>(x);
        sample.addAll(Collections.nCopies(width - states, Rational.ZERO));
        return single(claims.stream()
                .filter(claim -> claim.constraint().row().nonZeros(0).stream().allMatch(e -> e.col() < states))
                .map(claim -> Decider.decideStart(claim, Region.point(sample)).finding(claim, number))
                .toList());
    }

    /**
     * Finds the outcome of each sample, and nothing else. This is the fastest way.
     *
     * @throws IllegalArgumentException if the samples' width does not fit, or a verdict rests on a number that is not finite
     */
    public Outcomes classify(Samples samples) {
        if (samples.size() == 0 || isTooLargeForKernels()) {
            return summarize(samples, 1).outcomes();
        }
        requireWidth(samples);
        var tally = new Tally(samples.size());
        scan.classify(samples, tally);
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
        if (samples.size() > 0) {
            requireWidth(samples);
        }
        if (samples.size() == 0 || isTooLargeForKernels()) {
            return new Block(outcomes, oneByOne(samples, firstNumber, tally));
        }
        List<Finding> findings = scan.summarize(samples, firstNumber, tally);
        return new Block(
                outcomes,
                new Summary(
                        outcomes.count(Outcome.SAFE),
                        outcomes.count(Outcome.VIOLATED),
                        outcomes.count(Outcome.UNDECIDED),
                        tally.violatedAtInstants(),
                        findings));
    }

    private Summary oneByOne(Samples samples, long firstNumber, Tally tally) {
        var all = new Summary(0, 0, 0, 0, List.of());
        for (int i = 0; i < samples.size(); i++) {
            Summary one = summarize(Region.point(Chunk.exact(samples, i)), firstNumber + i);
            tally.add(i, one.outcome(), one.violatedAtInstants() > 0);
            all = all.merge(one);
        }
        return all;
    }

    private boolean sharesTrajectory() {
        return moving > 8 && width > 16 && !dynamics.plant().isUncertain();
    }

    /** A kernel has some 26 rows for each narrow cell; a stiff plant has a few hundred cells however stiff it is. */
    private boolean isTooLargeForKernels() {
        return sharesTrajectory()
                && (26L << Math.min(dynamics.transposedFlow().narrowLevel(), 9)) * (width + 8) * moving
                        > BlockScan.ROOM;
    }

    private static Summary single(List<Finding> findings) {
        Outcome outcome = new Summary(0, 0, 0, 0, findings).outcome();
        return new Summary(
                outcome == Outcome.SAFE ? 1 : 0,
                outcome == Outcome.VIOLATED ? 1 : 0,
                outcome == Outcome.UNDECIDED ? 1 : 0,
                findings.stream().anyMatch(finding -> finding.violatedAtInstants() > 0) ? 1 : 0,
                findings);
    }

    private void requireSizes(int x, int u) {
        if (x != states || u != width - states) {
            throw new IllegalArgumentException("the sample has " + x + " states and " + u
                    + " inputs, but the plant has " + states + " and " + (width - states));
        }
    }

    private void requireWidth(Samples samples) {
        if (samples.width() != width) {
            throw new IllegalArgumentException("a sample has " + samples.width() + " components, but the plant has "
                    + width + " states and inputs");
        }
    }
}
