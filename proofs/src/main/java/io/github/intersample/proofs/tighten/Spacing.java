package io.github.intersample.proofs.tighten;

import io.github.intersample.proofs.linear.LinearProgram;
import io.github.intersample.proofs.tighten.Overshoot.Hump;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Chooses, in floating point, the times at which each curve gets a row. It adds rows at the peaks until none is too
 * high, and then moves each row on as far as it can go, which frees others to be dropped.
 */
final class Spacing {
    /** Secant steps on a nearly straight line. Where they fall short, a row stays a little earlier than it might. */
    private static final int SLIDES = 6;

    /** An excess this near to the allowed one is not worth another slide. */
    private static final double CLOSE = 0.04;

    private record Instant(Curve curve, double time) {}

    private record Stretch(Track track, double from, double to) {}

    private record Track(Curve curve, Margin margin, Overshoot overshoot, NavigableSet<Double> times) {
        double before(double time) {
            return Objects.requireNonNullElse(times.lower(time), 0.0);
        }

        double after(double time) {
            return Objects.requireNonNullElse(times.higher(time), 1.0);
        }
    }

    private final LinearProgram<Object> polytope;
    private final List<Track> tracks = new ArrayList<>();
    private int rows;

    private Spacing(Space space) {
        polytope = new LinearProgram<>(space.radii(), Polyhedron.REACH, space.budget()::spend);
    }

    /** Hands on the weights of each chosen row, given the rows that are fixed. */
    static void choose(
            List<Margin> margins, Collection<HalfSpace> fixed, Space space, BiConsumer<Margin, InstantWeights> chosen) {
        var spacing = new Spacing(space);
        fixed.forEach(
                halfSpace -> spacing.polytope.add(halfSpace, HalfSpace.middle(halfSpace.row), halfSpace.limit.mid()));
        margins.forEach(margin -> margin.constraint
                .curves()
                .forEach(curve -> spacing.tracks.add(
                        new Track(curve, margin, new Overshoot(curve, margin, spacing.polytope), new TreeSet<>()))));
        for (Track track : spacing.tracks) {
            spacing.add(track, 0);
            spacing.add(track, 1);
        }
        spacing.fill(margin -> margin.spaced);
        spacing.tracks.forEach(spacing::thin);
        // A curve may have leant on rows that another has since given up.
        spacing.fill(margin -> margin.mended);
        for (Track track : spacing.tracks) {
            track.times.forEach(time -> chosen.accept(track.margin, track.curve.enclose(time)));
        }
    }

    private boolean add(Track track, double time) {
        if (!track.times.add(time)) {
            return false;
        }
        Budget.allowRows(++rows);
        Curve.Approximation weights = track.curve.at(time);
        polytope.add(new Instant(track.curve, time), weights.row(), track.margin.limit() - weights.added());
        return true;
    }

    private void remove(Track track, double time) {
        rows--;
        track.times.remove(time);
        polytope.remove(new Instant(track.curve, time));
    }

    /** Goes breadth first, so that no curve is refined where the others hide it. */
    private void fill(ToDoubleFunction<Margin> allowance) {
        var waiting = new ArrayDeque<Stretch>();
        for (Track track : tracks) {
            for (double from = 0; from < 1; from = track.after(from)) {
                waiting.add(new Stretch(track, from, track.after(from)));
            }
        }
        while (!waiting.isEmpty()) {
            Stretch span = waiting.remove();
            double allowed = allowance.applyAsDouble(span.track.margin);
            Hump peak = span.track.overshoot.between(span.from, span.to, allowed);
            if (peak.excess() > allowed && add(span.track, peak.time())) {
                Stream.of(
                                new Stretch(span.track, span.from, peak.time()),
                                new Stretch(span.track, peak.time(), span.to))
                        .filter(part -> part.from < part.to)
                        .forEach(waiting::add);
            }
        }
    }

    private void thin(Track track) {
        for (double time : List.copyOf(track.times)) {
            remove(track, time);
            double from = Math.max(track.before(time), track.curve.nearby(time, false));
            double to = Math.min(track.after(time), track.curve.nearby(time, true));
            double allowed = track.margin.spaced;
            double excess = track.overshoot.between(from, to, allowed).excess();
            if (excess > allowed) {
                // The rows at the ends stay there: they are the constraints on this sample and the next.
                add(track, time == 0 || time == 1 ? time : slide(track, from, time, to, excess));
            }
        }
    }

    /** Finds how late a row can be. The root of the excess grows about linearly with the distance between rows. */
    private double slide(Track track, double from, double good, double bad, double badExcess) {
        double allowed = track.margin.spaced;
        double goodExcess = excessUpTo(track, from, good);
        for (int i = 0; i < SLIDES && goodExcess < allowed - CLOSE; i++) {
            double low = Math.sqrt(Math.max(0, goodExcess));
            double share = (Math.sqrt(allowed - CLOSE / 3) - low) / (Math.sqrt(badExcess) - low);
            double time = good + (bad - good) * Math.max(0.05, Math.min(0.95, share));
            if (!(time > good && time < bad)) {
                break;
            }
            double excess = excessUpTo(track, from, time);
            if (excess <= allowed) {
                good = time;
                goodExcess = excess;
            } else {
                bad = time;
                badExcess = excess;
            }
        }
        return good;
    }

    private double excessUpTo(Track track, double from, double time) {
        add(track, time);
        double excess = track.overshoot.between(from, time, track.margin.spaced).excess();
        remove(track, time);
        return excess;
    }
}
