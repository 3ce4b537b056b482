package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A variable of a MAT-file, or a member of a struct in it.
 *
 * @param scope the structs around it, each followed by a dot
 */
record MatVariable(Path file, String scope, String name, Content content) {
    /** Structs nested deeper than this are not entered. */
    static final int DEEPEST_STRUCT = 8;

    static final Content NOT_TWO_DIMENSIONAL = new Unreadable("has more than two dimensions");
    static final Content STRUCT_ARRAY = new Unreadable("is an array of structs, or a struct nested too deeply");
    static final Content NESTED_CELL = new Unreadable("is a cell array within a cell array");

    /** What a variable holds. */
    sealed interface Content {}

    /** Numbers or text, which are read when asked for. */
    record Entries(Shape shape, Field.Cells cells) implements Content {}

    /** Complex numbers, which are not read. */
    record Complex(Shape shape) implements Content {}

    /** An instance of a class. The properties of a model object follow it as if they were a struct's members. */
    record Instance(String className) implements Content {}

    /** Anything else; it is a fault only if the problem needs it. */
    record Unreadable(String predicate) implements Content {}

    /** Returns the entries of a matrix. SciPy saves every plain array as a row, so a row or a column is flat. */
    static Content entries(long rows, long cols, Field.Cells cells) {
        if (rows == 1) {
            return new Entries(
                    Shape.list(cols), visitor -> cells.forEach((row, col, cell) -> visitor.accept(col, 0, cell)));
        }
        return new Entries(cols == 1 ? Shape.list(rows) : Shape.table(rows, cols), cells);
    }

    /** Returns the entries of a sparse matrix, of which the file holds so many. */
    static Content sparse(long rows, long cols, long stored, Field.Cells cells) {
        Entries all = (Entries) entries(rows, cols, cells);
        return new Entries(all.shape.sparse(stored), all.cells);
    }

    static Content complex(long rows, long cols) {
        return new Complex(Shape.table(rows, cols));
    }

    static boolean isModelClass(String className) {
        return List.of("ss", "tf", "zpk", "idss", "idtf", "sparss", "lti").contains(className);
    }

    /** Returns the content of a matrix of characters, whose cells are its rows. */
    static Content lines(long rows, long cols, Field.Cells cells) {
        return (double) rows * cols > Limits.TEXT
                ? new Unreadable("is " + Limits.PAST_TEXT)
                : new Entries(Shape.list(cols == 0 ? 0 : rows), cells);
    }

    /** Splits a matrix of characters, stored column by column, into its rows without their padding. */
    static void visitLines(int[] characters, int rows, Field.Visitor visitor) {
        for (int row = 0; row < rows; row++) {
            var line = new StringBuilder();
            for (int k = row; k < characters.length; k += rows) {
                line.appendCodePoint(characters[k] == 0 ? ' ' : characters[k]);
            }
            visitor.accept(row, 0, new RawEntry.Text(line.toString().stripTrailing()));
        }
    }

    /** Returns what one element of a cell array stands for: a number, a text or, if it is empty, null. */
    static RawEntry element(Content content, boolean text, String where) {
        if (content instanceof Entries entries && entries.shape.isEmpty()) {
            return text ? new RawEntry.Text("") : RawEntry.Special.NULL;
        }
        if (!(content instanceof Entries entries) || !entries.shape.isScalar()) {
            throw new BadInput(where + " is a cell array, so each of its cells must hold one real number or one text");
        }
        var found = new ArrayList<RawEntry>(List.of(RawEntry.ZERO));
        entries.cells.forEach((row, col, cell) -> found.set(0, cell));
        return found.get(0);
    }

    String label() {
        return scope + name;
    }

    /** Returns the variable as the value of a key, or refuses it with what to save instead. */
    Field as(Key key) {
        if (content instanceof Entries entries) {
            Limits.check(key, file.toString(), entries.shape);
            return new Field(file.toString(), label(), entries.shape, entries.cells);
        }
        throw refusal();
    }

    boolean isSystemObject() {
        return content instanceof Instance object && isModelClass(object.className);
    }

    /** Returns the size of real or complex entries. */
    Optional<Shape> shape() {
        if (content instanceof Complex complex) {
            return Optional.of(complex.shape);
        }
        return content instanceof Entries entries ? Optional.of(entries.shape) : Optional.empty();
    }

    /** Tells whether the variable is known to hold nothing but zeros, if anything. */
    boolean isZero() {
        if (!(content instanceof Entries entries) || entries.shape.stored() > Limits.ENTRIES) {
            return shape().filter(Shape::isEmpty).isPresent();
        }
        var others = new ArrayList<RawEntry>();
        try {
            entries.cells.forEach((row, col, cell) -> {
                if (others.isEmpty() && !cell.equals(RawEntry.ZERO)) {
                    others.add(cell);
                }
            });
        } catch (BadInput unreadable) {
            return false;
        }
        return others.isEmpty();
    }

    boolean isWithin(MatVariable outer) {
        return scope.startsWith(outer.label() + ".");
    }

    BadInput refusal() {
        String predicate = "is not a matrix";
        if (content instanceof Unreadable unreadable) {
            predicate = unreadable.predicate;
        } else if (content instanceof Complex) {
            predicate = "is complex; if its imaginary parts are only rounding, save real() of it";
        } else if (content instanceof Instance object) {
            predicate = "is an object of class " + object.className;
            if (isSystemObject()) {
                predicate += ", but only a single ss object is read, and not from a file of version 7.3; ";
                predicate += "save its continuous-time matrices with: [A, B, C, D] = ssdata(" + label()
                        + "); save('plant.mat', 'A', 'B', 'C', 'D', '-v7')";
            } else {
                predicate += ", which is not read; save " + (object.className.equals("string") ? "cellstr(" : "double(")
                        + label() + ") instead";
            }
        }
        return new BadInput(file + ": " + label() + " " + predicate);
    }
}
