package io.github.intersample.cli;

import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Controller;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Range;
import io.github.intersample.proofs.tighten.Tightening.Tightened;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** A closed loop in plain floating point, written from the keys of a problem file. It shares no code with the engine. */
final class PlainLoop {
    /** Steps in a hold. Every delay of these tests is a multiple of one. */
    static final int STEPS = 400;

    /** The most that a row of weights on {@code s} reaches is {@code weights s + added}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Support(double[] weights, double added) {}

    final int size;

    private final Model model;
    private final int n;
    private final int m;
    private final int memory;
    private final int delay;
    private final int references;
    private final int noises;
    private final IdentityHashMap<RationalMatrix, double[][]> doubles = new IdentityHashMap<>();

    /** For each component of {@code (s, r, noise)}: {@code (x, u)} at each step, and the next {@code s}. */
    private final List<double[][]> holds = new ArrayList<>();

    private final List<double[]> nexts = new ArrayList<>();

    /** For each disturbance, the state at each step after a unit of it was held from the start. */
    private final List<double[][]> pushes = new ArrayList<>();

    PlainLoop(Model model) {
        this.model = model;
        n = model.states();
        m = model.inputs();
        if (model.controller().orElseThrow() instanceof Controller.OutputFeedback system) {
            memory = system.a().rows();
            references = system.d().cols();
            noises = references;
        } else {
            memory = 0;
            references = ((Controller.StateFeedback) model.controller().orElseThrow())
                    .n()
                    .cols();
            noises = n;
        }
        delay = (int) Math.round(STEPS * model.delay().div(model.dt()).toDoubleUp());
        size = n + memory + (delay > 0 ? m : 0) + (model.hasConstantReference() ? references : 0);
        for (int j = 0; j < size + references + noises; j++) {
            double[] point = new double[size + references + noises];
            point[j] = 1;
            simulate(point);
        }
        model.disturbance().ifPresent(disturbance -> {
            for (int k = 0; k < disturbance.bounds().size(); k++) {
                double[] unit = new double[disturbance.bounds().size()];
                unit[k] = 1;
                double[] force = times(disturbance.b().numbers(), unit);
                pushes.add(Stream.iterate(new double[n], x -> advance(x, force))
                        .limit(STEPS + 1)
                        .toArray(double[][]::new));
            }
        });
    }

    private void simulate(double[] point) {
        double[] x = Arrays.copyOf(point, n);
        double[] q = Arrays.copyOfRange(point, n, n + memory);
        double[] previous = Arrays.copyOfRange(point, n + memory, n + memory + (delay > 0 ? m : 0));
        int first = model.hasConstantReference() ? size - references : size;
        double[] r = Arrays.copyOfRange(point, first, first + references);
        double[] noise = Arrays.copyOfRange(point, size + references, point.length);
        double[] u;
        if (model.controller().orElseThrow() instanceof Controller.OutputFeedback system) {
            RationalMatrix measures = system.measures()
                    .orElseGet(() -> model.outputs().orElseThrow().c().numbers());
            double[] error = plus(r, -1, plus(times(measures, x), 1, noise));
            u = plus(times(system.c(), q), 1, times(system.d(), error));
            q = plus(times(system.a(), q), 1, times(system.b(), error));
        } else {
            var gain = (Controller.StateFeedback) model.controller().orElseThrow();
            u = plus(references == 0 ? new double[m] : times(gain.n(), r), -1, times(gain.k(), plus(x, 1, noise)));
        }
        double[][] hold = new double[STEPS + 1][];
        for (int k = 0; k <= STEPS; k++) {
            double[] acting = Math.min(k, STEPS - 1) < delay ? previous : u;
            hold[k] = join(x, acting);
            x = k < STEPS ? advance(x, times(model.b().numbers(), acting)) : x;
        }
        holds.add(hold);
        nexts.add(join(x, q, delay > 0 ? u : previous, model.hasConstantReference() ? r : new double[0]));
    }

    /** Takes one step of {@code x' = A x + force} by Taylor's series. */
    private double[] advance(double[] x, double[] force) {
        double step = model.dt().toDoubleUp() / STEPS;
        double[] rate = plus(times(model.a().numbers(), x), 1, force);
        double factor = 1;
        for (int k = 1; k <= 8; k++) {
            factor *= step / k;
            x = plus(x, factor, rate);
            rate = times(model.a().numbers(), rate);
        }
        return x;
    }

    /** Returns the support of a row of {@code (x, u)} at a step of the hold. */
    Support during(double[] row, int step) {
        return support(holds.stream().map(hold -> hold[step]).toList(), row, step);
    }

    /** Returns the support of a row of the next {@code s}. */
    Support after(double[] row) {
        return support(nexts, row, STEPS);
    }

    private Support support(List<double[]> images, double[] row, int steps) {
        double[] weights = images.stream().mapToDouble(image -> dot(image, row)).toArray();
        double added = highest(model.noise(), k -> weights[size + references + k])
                + highest(model.reference(), k -> weights[size + k]);
        for (int k = 0; k < pushes.size(); k++) {
            double rises = 0;
            double falls = 0;
            for (int step = 0; step < steps; step++) {
                double change = dot(pushes.get(k)[step + 1], row) - dot(pushes.get(k)[step], row);
                rises += Math.max(0, change);
                falls += Math.min(0, change);
            }
            Range range = model.disturbance().orElseThrow().bounds().ranges().get(k);
            added += highest(range, rises) + highest(range, falls);
        }
        return new Support(Arrays.copyOf(weights, size), added);
    }

    private static double highest(Optional<Box> box, IntToDoubleFunction weights) {
        double sum = 0;
        for (int k = 0; k < box.map(Box::size).orElse(0); k++) {
            sum += highest(box.orElseThrow().ranges().get(k), weights.applyAsDouble(k));
        }
        return sum;
    }

    private static double highest(Range range, double weight) {
        return weight == 0
                ? 0
                : weight
                        * (weight > 0 ? range.max() : range.min()).orElseThrow().toDoubleUp();
    }

    static double dot(double[] a, double[] atLeastAsLong) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * atLeastAsLong[j];
        }
        return sum;
    }

    private double[] times(RationalMatrix matrix, double[] vector) {
        return Arrays.stream(doubles.computeIfAbsent(matrix, Tightened::nearest))
                .mapToDouble(row -> dot(row, vector))
                .toArray();
    }

    private static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        Arrays.setAll(sum, j -> a[j] + factor * b[j]);
        return sum;
    }

    private static double[] join(double[]... parts) {
        return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
    }
}
