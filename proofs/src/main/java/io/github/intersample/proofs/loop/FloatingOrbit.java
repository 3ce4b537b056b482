package io.github.intersample.proofs.loop;

import io.github.intersample.interval.Interval;
import io.github.intersample.proofs.floating.Dense;
import io.github.intersample.proofs.floating.Up;
import java.util.Arrays;
import java.util.BitSet;

/** An {@link Orbit} in doubles, with errors that are bounded in advance. It allocates nothing as it goes. */
final class FloatingOrbit implements Orbit<Interval> {
    /** Its errors meet four roundings a hold, and are inflated for at most {@code 2^26}. */
    static final long MOST_HOLDS = 1L << 23;

    /** Up to here the inverse of the growth is a normal double. */
    private static final double MOST_GROWTH = 0x1p900;

    /** What a unit of each entry of a row costs, given a bound on the state. */
    static final class Prices {
        final double[] start;
        final double[] step;
        final double[] rest;

        /** What underflow, and dropping entries before they underflow, can cost in one hold. */
        final double floor;

        final double rate;

        Prices(FloatingMap map, StateBound state) {
            double[] bound = state.bound();
            rate = state.rate();
            start = map.errorOfStart();
            step = map.errorOfStep(bound);
            rest = new double[start.length];
            for (int b = 0; b < map.blocks; b++) {
                for (int i : map.moving) {
                    rest[b * map.states + i] = 2 * bound[i];
                }
            }
            floor = Up.of(Up.TINY * Up.of(Arrays.stream(bound).sum() + 1));
        }
    }

    private final FloatingMap map;
    private final Prices prices;
    private final double accuracy;
    private final Supports past;
    private final Supports start;
    private final double[] effects;
    private final double[] exposure;
    private double[] row;
    private double[] next;
    private long holds;
    private double error;

    /** The rate to the power of the holds, with a rounding for each. */
    private double growth = 1;

    // Of the present row.
    private double startError;
    private double stepError;
    private double rest;

    /** Takes the weights by block. */
    FloatingOrbit(FloatingMap map, Prices prices, double[][] weights, double accuracy) {
        this.map = map;
        this.prices = prices;
        this.accuracy = accuracy;
        past = new Supports(map.blocks);
        start = new Supports(map.blocks);
        effects = new double[map.blocks * map.width];
        row = new double[map.blocks * map.states];
        next = new double[row.length];
        exposure = new double[row.length];
        double[] own = new double[map.blocks * (map.signals + 1)];
        for (int b = 0; b < map.blocks; b++) {
            System.arraycopy(weights[b], 0, row, b * map.states, map.states);
            System.arraycopy(weights[b], map.states, own, b * (map.signals + 1), map.signals + 1);
        }
        past.addSignals(own, 0, map.signals, map.signals + 1);
        past.addKnown(own, map.signals, map.signals + 1);
        enter();
    }

    private void enter() {
        startError = 0;
        stepError = 0;
        rest = 0;
        for (int i = 0; i < row.length; i++) {
            double size = Math.abs(row[i]);
            if (size < 0x1p-1010) {
                row[i] = 0;
            } else {
                startError += size * prices.start[i];
                stepError += size * prices.step[i];
                rest += size * prices.rest[i];
            }
        }
        error += prices.floor * growth;
        map.effects.times(row, effects);
        start.clear();
        start.addSignals(effects, 1, map.factors, map.width);
    }

    @Override
    public void advance() {
        past.addSignals(effects, map.factors, map.factors + map.signals, map.width);
        int at = map.factors + map.signals;
        // These add up to the accuracy times the logarithm of the number of holds.
        double negligible = accuracy * Math.abs(past.sums[0]) / ((holds + 16.0) * map.counts.length);
        for (int count : map.counts) {
            past.addFunction(effects, at, count, map.width, accuracy, negligible);
            at += count;
        }
        // Each earlier defect now meets a state one hold later.
        error = error * prices.rate + stepError;
        growth *= prices.rate;
        Dense.addMagnitudes(exposure, 1 / growth, row);
        map.step.times(row, next);
        double[] spare = row;
        row = next;
        next = spare;
        holds++;
        enter();
    }

    private double block(int sign, int b) {
        return sign * effects[b * map.width] + start.sums[b] + past.sums[b];
    }

    @Override
    public Interval value(int sign) {
        double value = block(sign, 0);
        double centres = Math.abs(effects[0]);
        for (int b = 1; b < map.blocks; b++) {
            value += Math.abs(block(sign, b));
            centres += Math.abs(effects[b * map.width]);
        }
        double radius =
                Up.of(error + startError + start.rounding() + past.rounding() + Up.gamma(map.blocks + 2) * centres);
        double top = Math.nextUp(value + Up.of(radius + start.excess + past.excess));
        return holds < MOST_HOLDS && Math.abs(top) + radius < Double.POSITIVE_INFINITY
                ? Interval.of(Math.nextDown(value - radius), top)
                : Interval.ENTIRE;
    }

    @Override
    public BitSet member(int sign) {
        var member = new BitSet();
        for (int b = 1; b < map.blocks; b++) {
            member.set(b - 1, block(sign, b) >= 0);
        }
        return member;
    }

    @Override
    public Interval rest() {
        return prices.rate == 1 ? Up.ball(0, Up.of(rest)) : Interval.ENTIRE;
    }

    @Override
    public Interval growth() {
        return growth == 1 ? Interval.ONE : Up.ball(growth, growth * Up.gamma((double) holds));
    }

    /** Bounds the magnitude of the quantity in the present hold, divided by the growth. */
    double magnitude() {
        double size = Math.max(value(1).sup(), value(-1).sup());
        return growth < MOST_GROWTH ? Up.of(Math.max(0, size) / growth) : Double.POSITIVE_INFINITY;
    }

    /** Returns the weights that multiply the bound on the state in the error of every hold so far. */
    double[] gainOfDefects() {
        return Arrays.stream(map.defects(exposure))
                .map(defect -> defect + (holds + 1) * Up.TINY)
                .toArray();
    }

    /** Returns the weights that multiply it in the {@link #rest}. */
    double[] gainOfRest() {
        double[] gain = new double[map.states];
        for (int b = 0; b < map.blocks; b++) {
            for (int i : map.moving) {
                gain[i] += 2 * Math.abs(row[b * map.states + i]);
            }
        }
        return gain;
    }
}
