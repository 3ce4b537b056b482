package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import io.github.intersample.interval.Rational;

/**
 * A named value in a file of any format. Its size is known before its entries are read, so that a limit is enforced
 * before memory is spent.
 *
 * @param place the file, and the line if it has lines
 * @param label the name in that file, such as {@code A} or {@code plant.A}
 */
record Field(String place, String label, Shape shape, Cells cells) {
    /** The entries of a value. Those that are zero may be left out. */
    interface Cells {
        void forEach(Visitor visitor);
    }

    /** Takes one entry; its indices count from 0. */
    interface Visitor {
        void accept(int row, int col, RawEntry cell);
    }

    BadInput fault(String predicate) {
        return new BadInput(place + ": " + label + " " + predicate);
    }

    BadInput fault(int row, int col, String predicate) {
        return new BadInput(place + ": " + entry(row, col) + " " + predicate);
    }

    private String entry(int row, int col) {
        if (shape.isScalar()) {
            return label;
        }
        return label + (shape.isVector() ? "[" + (row + col + 1) + "]" : "(" + (row + 1) + ", " + (col + 1) + ")");
    }

    /** Returns the cell with its text, if it is text, read as a number. */
    RawEntry number(int row, int col, RawEntry cell) {
        if (!(cell instanceof RawEntry.Text text)) {
            return cell;
        }
        if (text.isInterval()) {
            throw fault(
                    row, col, "is " + text + ", but only an entry of A, B, C, D or disturbance.B may be an interval");
        }
        try {
            return RawEntry.parse(text.text());
        } catch (NumberFormatException e) {
            throw new BadInput(place + ": in " + entry(row, col) + ", " + e.getMessage(), e);
        }
    }

    Rational finite(int row, int col, RawEntry cell) {
        RawEntry number = number(row, col, cell);
        if (number instanceof RawEntry.Exact exact) {
            return exact.value();
        }
        throw fault(row, col, "is " + number + ", where a finite number is needed");
    }
}
