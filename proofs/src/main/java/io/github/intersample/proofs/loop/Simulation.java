package io.github.intersample.proofs.loop;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Linearizer;
import io.github.intersample.proofs.floating.Propagator;
import io.github.intersample.proofs.floating.Sparse;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.Feedback;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import io.github.intersample.proofs.search.Change;
import io.github.intersample.proofs.search.Counterexample;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows a counterexample in plain floating point, for plots and files. Nothing rests on it. Used once. */
public final class Simulation {
    /** What is done with each point: its time since the very start, its hold from 0, and {@code (x, u, r, noise, w)}. */
    @FunctionalInterface
    public interface Observer {
        void see(double time, long hold, List<double[]> values);
    }

    private final Definition problem;
    private final Counterexample example;
    private final Propagator plant;
    private final int n;
    private final int m;

    /** {@code (x, u, w)} */
    private double[] z;

    /** Takes the problem of the member that the counterexample is for. */
    public Simulation(Definition problem, Counterexample example) {
        this.problem = problem;
        this.example = example;
        n = problem.states();
        m = problem.inputs();
        int size = n + m + problem.disturbance().size();
        ParametricMatrix matrix = new ParametricMatrix.Builder(size, size)
                .set(0, 0, problem.a())
                .set(0, n, problem.b())
                .set(0, n + m, problem.e())
                .build();
        plant = new Propagator(rounded(matrix.times(problem.dt())).transpose());
        z = Arrays.copyOf(doubles(example.point().sample().subList(0, n + m)), size);
    }

    /** Shows the points up to the witness: each change of a signal, and so many evenly spaced times of each hold. */
    public void run(int pointsPerHold, Observer observer) {
        Optional<Sparse> law = problem.feedback().map(feedback -> rounded(feedback.law()));
        double[] q = doubles(problem.feedback().map(Feedback::start).orElse(List.of()));
        Rational delay =
                problem.feedback().map(Feedback::delay).orElse(Rational.ZERO).div(problem.dt());
        var switches = new ArrayDeque<>(example.disturbance());
        List<NavigableMap<Rational, double[]>> signals = Stream.of(
                        example.inputs(), example.reference(), example.noise())
                .map(Simulation::byMoment)
                .toList();
        for (long k = 0; k <= example.point().hold(); k++) {
            Rational hold = Rational.of(k);
            List<double[]> now = signals.stream()
                    .map(signal -> signal.isEmpty()
                            ? new double[0]
                            : signal.floorEntry(hold).getValue())
                    .toList();
            double[] input = now.get(0).length > 0 ? now.get(0) : Arrays.copyOfRange(z, n, n + m);
            if (law.isPresent()) {
                double[] written = law.get()
                        .apply(Stream.of(Arrays.copyOf(z, n), q, now.get(1), now.get(2))
                                .flatMapToDouble(Arrays::stream)
                                .toArray());
                input = Arrays.copyOf(written, m);
                q = Arrays.copyOfRange(written, m, written.length);
            }
            Rational end =
                    k < example.point().hold() ? Rational.ONE : example.point().time();
            var times = new TreeSet<>(List.of(delay, end));
            IntStream.range(0, pointsPerHold)
                    .forEach(i -> times.add(Rational.of(i).div(Rational.of(pointsPerHold))));
            switches.stream()
                    .map(change -> change.at().div(problem.dt()).sub(hold))
                    .takeWhile(time -> time.compareTo(end) < 0)
                    .forEach(times::add);
            Rational reached = Rational.ZERO;
            for (Rational time : times.headSet(end, true)) {
                z = plant.advance(z, time.sub(reached).toDoubleDown());
                reached = time;
                Rational seconds = hold.add(time).mul(problem.dt());
                while (!switches.isEmpty() && switches.element().at().compareTo(seconds) <= 0) {
                    System.arraycopy(doubles(switches.remove().values()), 0, z, n + m, z.length - n - m);
                }
                boolean last = k == example.point().hold();
                if (time.equals(delay) && !(last && time.equals(Rational.ONE))) {
                    System.arraycopy(input, 0, z, n, m);
                }
                if (last || !time.equals(Rational.ONE)) {
                    observer.see(
                            seconds.toBigDecimal(MathContext.DECIMAL128).doubleValue(),
                            k,
                            List.of(
                                    Arrays.copyOf(z, n),
                                    Arrays.copyOfRange(z, n, n + m),
                                    now.get(1),
                                    now.get(2),
                                    Arrays.copyOfRange(z, n + m, z.length)));
                }
            }
        }
    }

    private static NavigableMap<Rational, double[]> byMoment(List<Change> changes) {
        var values = new TreeMap<Rational, double[]>();
        changes.forEach(change -> values.put(change.at(), doubles(change.values())));
        return values;
    }

    private static Sparse rounded(ParametricMatrix matrix) {
        return new Linearizer(matrix, new int[0]).on(Region.NONE).centre();
    }

    private static double[] doubles(List<Rational> numbers) {
        return numbers.stream()
                .mapToDouble(
                        number -> number.toBigDecimal(MathContext.DECIMAL128).doubleValue())
                .toArray();
    }
}
