package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of a result in the making, and the polyhedron that they form. */
final class RowSet {
    /** A row counts as implied only with this much room, as a share of its swing, so that a certificate finds the same. */
    private static final double CLEARANCE = 1e-9;

    final Polyhedron polyhedron;

    private final Space space;
    private final List<ExactRow> range;
    private final List<HalfSpace> fixed = new ArrayList<>();
    private final Set<ChosenRow> chosen = new LinkedHashSet<>();

    /** The rows that were ever added, without their origins. */
    private final Set<ExactRow> known = new HashSet<>();

    /** Starts with the rows of a range, which all stay. */
    RowSet(Space space, List<ExactRow> ends) {
        this.space = space;
        range = ends.stream().map(ExactRow::widened).toList();
        for (ExactRow end : range) {
            known.add(end.named(""));
            HalfSpace halfSpace = end.halfSpace(space.columns());
            if (space.columns().cover(end.row())) {
                fixed.add(halfSpace);
            }
        }
        polyhedron = new Polyhedron(fixed, space.radii(), Polyhedron.REACH, space.budget());
    }

    /** Adds a row, and tells whether it is new. */
    boolean add(ChosenRow row) {
        space.budget().spend(10L + 3L * space.size());
        if (!known.add(row.exact.named(""))) {
            return false;
        }
        chosen.add(row);
        polyhedron.add(row.halfSpace);
        Budget.allowRows(range.size() + chosen.size());
        return true;
    }

    /** Adds rows at the times at which the constraints need them, and proves that all constraints then hold. */
    void keep(List<Margin> margins) {
        Spacing.choose(margins, halfSpaces(), space, (margin, weights) -> add(margin.row(weights, space)));
        if (!isEmpty()) {
            margins.forEach(margin -> new Soundness(space, margin, this).prove());
        }
    }

    List<ChosenRow> chosen() {
        return List.copyOf(chosen);
    }

    List<HalfSpace> halfSpaces() {
        return Stream.concat(fixed.stream(), chosen.stream().map(row -> row.halfSpace))
                .toList();
    }

    /** Tells whether it is proved that no point of the box keeps the rows. */
    boolean isEmpty() {
        return polyhedron.misses(space.radii());
    }

    /** Names the origins of some rows that leave no point of the box, if that is proved. It looks harder than {@link #isEmpty}. */
    Optional<Set<String>> conflict() {
        return Polyhedron.conflict(halfSpaces(), space)
                .or(() -> isEmpty() ? Optional.of(Set.of()) : Optional.empty())
                .map(used -> chosen.stream()
                        .filter(row -> used.contains(row.halfSpace))
                        .map(row -> row.exact.origin())
                        .collect(Collectors.toSet()));
    }

    /** Tells whether it is proved that, within the box, the rows imply every member of a half-space. */
    boolean imply(HalfSpace halfSpace) {
        Interval room = HalfSpace.swing(halfSpace.row, space.radii()).mul(Interval.point(CLEARANCE));
        Polyhedron.Dual dual = polyhedron.bound(halfSpace.row);
        // A row that matters only outside the box may be what keeps the polyhedron in it.
        return dual.within(space.radii()).add(room).sup() <= halfSpace.limit.inf()
                && dual.optimum.value(HalfSpace.middle(halfSpace.row)) <= halfSpace.limit.sup();
    }

    /** Drops a row if the others imply it, which changes nothing within the box, and tells whether it did. */
    boolean prune(ChosenRow row) {
        polyhedron.remove(row.halfSpace);
        if (imply(row.halfSpace)) {
            chosen.remove(row);
            return true;
        }
        polyhedron.add(row.halfSpace);
        return false;
    }

    /** Drops the implied rows, and proves that the box holds all that keeps the others. */
    void finish() {
        chosen().forEach(this::prune);
        if (!Polyhedron.encloses(space.radii(), polyhedron.sides())) {
            throw Halt.undecided("the rows could not be proved bounded; try a narrower operating range");
        }
    }

    /** Lists the rows by these origins and then by their step, and last the range. */
    List<ChosenRow> inOrder(Collection<String> origins) {
        Map<String, List<ChosenRow>> byOrigin = chosen.stream()
                .sorted(Comparator.comparingInt(row -> row.step))
                .collect(Collectors.groupingBy(row -> row.exact.origin()));
        return Stream.concat(
                        origins.stream().flatMap(origin -> byOrigin.getOrDefault(origin, List.of()).stream()),
                        range.stream().map(end -> ChosenRow.given(end, space)))
                .toList();
    }

    static List<Rational> limits(List<ChosenRow> rows) {
        return rows.stream().map(row -> row.exact.limit()).toList();
    }

    /** Returns some columns of the rows. */
    static RationalMatrix block(List<ChosenRow> rows, int first, int count) {
        var entries = new ArrayList<Entry>();
        for (int i = 0; i < rows.size(); i++) {
            for (Entry entry : rows.get(i).exact.row().nonZeros(0)) {
                if (entry.col() >= first && entry.col() < first + count) {
                    entries.add(new Entry(i, entry.col() - first, entry.value()));
                }
            }
        }
        return RationalMatrix.sparse(rows.size(), count, entries);
    }
}
