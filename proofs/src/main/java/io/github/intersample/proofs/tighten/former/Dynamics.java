package io.github.intersample.proofs.tighten.former;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Plant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A plant over one hold, with its flow at each precision that has been needed. Thread-safe. */
public final class Dynamics {
    private final Plant plant;
    private final Plant member;
    private final Rational dt;
    private final Generator generator;
    private final Map<Precision<?>, Flow<?>> flows = new ConcurrentHashMap<>();
    private final Lazy<Flow<Interval>> transposedFlow =
            new Lazy<>(() -> new Flow<>(Precision.binary64(), generator().transpose()));
    private final List<Integer> rerunDigits;

    public Dynamics(Plant plant, Rational dt, int maxDigits) {
        this(plant, dt, doublings(maxDigits));
    }

    private Dynamics(Plant plant, Rational dt, List<Integer> rerunDigits) {
        this.plant = plant;
        member = Plant.of(plant.aMin(), plant.bMin());
        this.dt = dt;
        this.rerunDigits = rerunDigits;
        generator = Generator.of(plant, dt);
    }

    private static List<Integer> doublings(int maxDigits) {
        var digits = new ArrayList<Integer>();
        for (int last = 16; last < maxDigits; last *= 2) {
            digits.add(Math.min(2 * last, maxDigits));
        }
        return List.copyOf(digits);
    }

    Dynamics with(Plant other) {
        return new Dynamics(other, dt, rerunDigits);
    }

    public Plant plant() {
        return plant;
    }

    /** Returns one certain plant that this one covers. */
    Plant member() {
        return member;
    }

    public Rational dt() {
        return dt;
    }

    public Generator generator() {
        return generator;
    }

    /** Returns the digits of the reruns to try, in order. */
    public List<Integer> rerunDigits() {
        return rerunDigits;
    }

    public Flow<Interval> transposedFlow() {
        return transposedFlow.get();
    }

    Flow<?> flow(Precision<?> precision) {
        return flows.computeIfAbsent(precision, p -> new Flow<>(p, generator));
    }
}
