package io.github.intersample.files.problem;

import io.github.intersample.files.problem.Dimensions.Count;
import io.github.intersample.files.problem.RawEntry.Special;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Range;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a field as a vector, whether it was written as a list, a row or a column. */
final class Vectors {
    private Vectors() {}

    static List<RawEntry> cells(Field field, Count length) {
        Shape shape = field.shape();
        if (shape.rows() * shape.cols() != length.value()) {
            throw field.fault("is " + shape + ", but " + length.reason()
                    + (shape.isEmpty() ? "; to give nothing, leave the key out" : ""));
        }
        var cells = new ArrayList<RawEntry>(Collections.nCopies(length.value(), RawEntry.ZERO));
        var given = new BitSet();
        field.cells().forEach((row, col, cell) -> {
            if (given.get(row + col)) {
                throw field.fault(row, col, "is given twice");
            }
            given.set(row + col);
            cells.set(row + col, cell);
        });
        return cells;
    }

    static Rational scalar(Field field) {
        return finite(field, new Count(1, "must be one number")).get(0);
    }

    static List<Rational> finite(Field field, Count length) {
        var values = new ArrayList<Rational>();
        for (RawEntry cell : cells(field, length)) {
            values.add(field.finite(values.size(), 0, cell));
        }
        return values;
    }

    /** Reads true or false, or as MATLAB has them, 1 or 0. A field that is not given is false. */
    static boolean flag(@Nullable Field field) {
        if (field == null) {
            return false;
        }
        RawEntry cell = cells(field, new Count(1, "must be true or false")).get(0);
        if (!cell.equals(RawEntry.ZERO) && !cell.equals(RawEntry.of(1))) {
            throw field.fault("must be true or false, without quotes");
        }
        return !cell.equals(RawEntry.ZERO);
    }

    /** Reads upper bounds, each of which is empty if it is infinite. A null may have been a NaN, and is refused. */
    static List<Optional<Rational>> upperBounds(Field field, Count length) {
        var bounds = new ArrayList<Optional<Rational>>();
        for (RawEntry cell : cells(field, length)) {
            int at = bounds.size();
            bounds.add(
                    field.number(at, 0, cell) == Special.PLUS_INFINITY
                            ? Optional.empty()
                            : Optional.of(field.finite(at, 0, cell)));
        }
        return bounds;
    }

    /** Returns the box between the two, or empty if neither is given. */
    static Optional<Box> box(@Nullable Field min, @Nullable Field max, Count length) {
        Field either = min == null ? max : min;
        if (either == null) {
            return Optional.empty();
        }
        List<Optional<Rational>> lower = ends(min, length, Special.MINUS_INFINITY);
        List<Optional<Rational>> upper = ends(max, length, Special.PLUS_INFINITY);
        var ranges = new ArrayList<Range>();
        for (int i = 0; i < length.value(); i++) {
            try {
                ranges.add(new Range(lower.get(i), upper.get(i)));
            } catch (IllegalArgumentException e) {
                throw either.fault(i, 0, "leaves no room: " + e.getMessage());
            }
        }
        return Optional.of(new Box(ranges));
    }

    private static List<Optional<Rational>> ends(@Nullable Field field, Count length, Special open) {
        if (field == null) {
            return Collections.nCopies(length.value(), Optional.empty());
        }
        var ends = new ArrayList<Optional<Rational>>();
        for (RawEntry cell : cells(field, length)) {
            RawEntry number = field.number(ends.size(), 0, cell);
            if (number instanceof RawEntry.Exact exact) {
                ends.add(Optional.of(exact.value()));
            } else if (number == Special.NULL || number == open) {
                ends.add(Optional.empty());
            } else {
                throw field.fault(
                        ends.size(),
                        0,
                        "is " + number + ", which no value keeps; for no bound write " + open + " or null");
            }
        }
        return ends;
    }
}
