package io.github.intersample.files.problem;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.intersample.files.BadInput;
import io.github.intersample.files.text.Messages;
import io.github.intersample.interval.Rational;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the value of one key: a lone entry, a list, a list of rows or a sparse matrix. */
final class JsonValue implements Field.Cells {
    private static final Set<String> SPARSE_KEYS = Set.of("rows", "cols", "entries");

    private static final int MOST_KNOWN = 4096;

    private record Placed(int row, int col, RawEntry cell) {}

    private final Path file;
    private final JsonParser json;
    private final Key key;
    private final boolean sizesOnly;
    private final List<Placed> cells = new ArrayList<>();

    /** A large matrix repeats a few numbers, which are then parsed and stored once. */
    private final Map<String, RawEntry> known = new HashMap<>();

    private long stored;

    JsonValue(Path file, JsonParser json, Key key, boolean sizesOnly) {
        this.file = file;
        this.json = json;
        this.key = key;
        this.sizesOnly = sizesOnly && key.isMatrix();
    }

    /** Reads the value that starts at the current token. */
    Field read(String place) throws IOException {
        Shape shape = Shape.SCALAR;
        if (json.currentToken() == JsonToken.START_OBJECT) {
            shape = sparse(place);
        } else if (json.currentToken() != JsonToken.START_ARRAY) {
            entry(0, 0, false);
        } else {
            shape = json.nextToken() == JsonToken.START_ARRAY ? rows(place) : list(place);
        }
        Limits.check(key, place, shape);
        return new Field(place, key.toString(), shape, this);
    }

    @Override
    public void forEach(Field.Visitor visitor) {
        for (Placed placed : cells) {
            visitor.accept(placed.row, placed.col, placed.cell);
        }
    }

    private Shape list(String place) throws IOException {
        int length = 0;
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            entry(length++, 0, false);
            Limits.check(key, place, Shape.list(length));
        }
        return Shape.list(length);
    }

    private Shape rows(String place) throws IOException {
        int rows = 0;
        int cols = 0;
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken(), rows++) {
            if (json.currentToken() != JsonToken.START_ARRAY) {
                throw fault("mixes rows with single entries");
            }
            int length = 0;
            while (json.nextToken() != JsonToken.END_ARRAY) {
                entry(rows, length++, false);
                if (length > cols) {
                    Limits.check(key, place, Shape.table(rows + 1L, length));
                }
            }
            if (rows > 0 && length != cols) {
                throw fault("has " + length + " entries in row " + (rows + 1) + ", but " + cols + " in row 1");
            }
            cols = length;
            Limits.check(key, place, Shape.table(rows + 1L, cols));
        }
        return Shape.table(rows, cols);
    }

    private Shape sparse(String place) throws IOException {
        var seen = new HashSet<String>();
        int rows = 0;
        int cols = 0;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            if (!SPARSE_KEYS.contains(name)) {
                throw fault("has the key " + Messages.quote(name) + "; a sparse matrix has rows, cols and entries");
            }
            if (!seen.add(name)) {
                throw fault("has the key \"" + name + "\" twice");
            }
            json.nextToken();
            switch (name) {
                case "rows" -> rows = wholeNumber("its count of rows");
                case "cols" -> cols = wholeNumber("its count of columns");
                default -> triples();
            }
            Limits.check(key, place, Shape.table(rows, cols).sparse(stored));
        }
        if (seen.size() < SPARSE_KEYS.size()) {
            throw fault("is a sparse matrix, which needs all of rows, cols and entries");
        }
        for (Placed at : cells) {
            if (at.row >= rows || at.col >= cols) {
                throw new BadInput(place + ": " + key + " has an entry at (" + (at.row + 1) + ", " + (at.col + 1)
                        + "), outside its " + rows + " rows and " + cols + " columns");
            }
        }
        return Shape.table(rows, cols).sparse(stored);
    }

    private void triples() throws IOException {
        expect(json.currentToken() == JsonToken.START_ARRAY);
        // MATLAB writes a list of one triple as that triple.
        if (json.nextToken().isNumeric()) {
            triple();
            return;
        }
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            expect(json.currentToken() == JsonToken.START_ARRAY);
            json.nextToken();
            triple();
        }
    }

    private void triple() throws IOException {
        if (++stored > Limits.ENTRIES) {
            throw fault("is " + Limits.PAST_ENTRIES);
        }
        int row = index();
        json.nextToken();
        int col = index();
        expect(json.nextToken() != JsonToken.END_ARRAY);
        entry(row, col, true);
        expect(json.nextToken() == JsonToken.END_ARRAY);
    }

    private void expect(boolean wellFormed) {
        if (!wellFormed) {
            throw fault("needs its entries as a list of [row, column, value]");
        }
    }

    private int index() throws IOException {
        expect(json.currentToken().isNumeric());
        int index = wholeNumber("an index");
        if (index == 0) {
            throw fault("has an index of 0, but indices start at 1");
        }
        return index - 1;
    }

    /** Reads a count, which NumPy may have written as 3.0. One too large for an int is past every limit anyway. */
    private int wholeNumber(String role) throws IOException {
        if (json.currentToken() == JsonToken.VALUE_NUMBER_INT && json.getTextLength() < 10 && json.getIntValue() >= 0) {
            return json.getIntValue();
        }
        if (json.currentToken().isNumeric() && number() instanceof RawEntry.Exact exact && exact.count() >= 0) {
            return exact.count();
        }
        throw fault("has " + Messages.quote(json.getText()) + " as " + role + ", where a whole number is needed");
    }

    /** Takes the current token. A sparse matrix keeps its zeros, so that a position given twice shows. */
    private void entry(int row, int col, boolean keepZero) throws IOException {
        JsonToken token = json.currentToken();
        if (token.isBoolean() && !key.isFlag()) {
            throw fault("holds " + json.getText() + ", which is neither a number nor text");
        }
        if (token.isStructStart()) {
            throw fault("is nested too deeply or unevenly; an interval is written as text, \"[-4.4, -3.6]\"");
        }
        if (sizesOnly) {
            return;
        }
        RawEntry cell = switch (token) {
            case VALUE_NULL -> RawEntry.Special.NULL;
            case VALUE_STRING -> new RawEntry.Text(json.getText());
            case VALUE_TRUE -> RawEntry.of(1);
            case VALUE_FALSE -> RawEntry.ZERO;
            default -> number();
        };
        if (keepZero || !(cell instanceof RawEntry.Exact exact && exact.value().signum() == 0)) {
            cells.add(new Placed(row, col, cell));
        }
    }

    /** Reads the token's own digits, never a double. */
    private RawEntry number() throws IOException {
        String text = json.getText();
        RawEntry cell = known.get(text);
        if (cell == null) {
            cell = parse(text);
            if (known.size() == MOST_KNOWN) {
                known.clear();
            }
            known.put(text, cell);
        }
        return cell;
    }

    private RawEntry parse(String text) throws IOException {
        int exponent = Math.max(text.indexOf('e'), text.indexOf('E'));
        // The parser has checked the syntax, and a number this short is within the limits.
        if (text.length() < 100 && (exponent < 0 || text.length() - exponent < 5) && !json.isNaN()) {
            return new RawEntry.Exact(Rational.of(new BigDecimal(text)));
        }
        try {
            return RawEntry.parse(text);
        } catch (NumberFormatException e) {
            throw new BadInput(JsonFields.place(file, json) + ": in " + key + ", " + e.getMessage(), e);
        }
    }

    private BadInput fault(String predicate) {
        return new BadInput(JsonFields.place(file, json) + ": " + key + " " + predicate);
    }
}
