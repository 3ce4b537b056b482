package io.github.intersample.files.log;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.text.Messages;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Samples;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Consecutive holds of a log: a double beside each number, and its text for when the exact value is needed. */
public final class LogBlock implements Samples {
    private static final Pattern FRACTION = Pattern.compile("\\.(\\d*+)(?:[eE]([-+]?\\d{1,4}))?(?![. ]\\d)");

    private final BlockText text;
    private final double[][] values;
    private final DecimalScanner decimal = new DecimalScanner();
    private final DecimalMarks marks = new DecimalMarks();

    /**
     * Parses the cells that the reader has left.
     *
     * @throws BadInput naming the first that is not a number
     */
    LogBlock(BlockText text) {
        this.text = text;
        values = text.values();
        for (int row = 0; row < text.rows(); row++) {
            parseRow(row);
        }
    }

    private void parseRow(int row) {
        for (int slot = 0; slot < values.length; slot++) {
            // The reader does not say which of its numbers have a point, and the first of them must be noted.
            if (Double.isNaN(values[slot][row]) || text.length(row, slot) == 0 || !marks.hasPoint()) {
                boolean absent = row == size() && slot >= states() && slot < width();
                values[slot][row] = absent ? Double.NaN : parse(row, slot);
            }
        }
    }

    private double parse(int row, int slot) {
        byte[] bytes = text.bytes();
        int from = text.start(row, slot);
        int end = from + text.length(row, slot);
        int mark = from;
        while (mark < end && bytes[mark] != '.' && bytes[mark] != ',') {
            mark++;
        }
        boolean comma = mark < end && bytes[mark] == ',';
        if (from == end || decimal.scan(bytes, from, comma ? ',' : '.') != end || Double.isNaN(decimal.value)) {
            return parseExactly(row, slot);
        }
        noteMark(row, slot, mark < end && !comma, comma);
        return decimal.value;
    }

    private double parseExactly(int row, int slot) {
        String cell = text.cell(row, slot);
        double value = slot < width() ? Double.NaN : TimeText.seconds(cell);
        if (!Double.isNaN(value)) {
            return value;
        }
        try {
            if (cell.length() > CellText.MAX_LENGTH) {
                throw new NumberFormatException("too long");
            }
            // Rounding away from zero makes a number beyond the largest double infinite, as Samples requires.
            Rational exact = CellText.exact(cell);
            value = exact.signum() < 0 ? exact.toDoubleDown() : exact.toDoubleUp();
        } catch (NumberFormatException e) {
            if (text.layout.isOptional(slot)) {
                return Double.NaN;
            }
            throw new BadInput(text.place(row, slot) + ": " + whyNot(cell, row, slot, e));
        }
        noteMark(row, slot, cell.indexOf('.') >= 0, cell.indexOf(',') >= 0);
        return value;
    }

    private void noteMark(int row, int slot, boolean point, boolean comma) {
        if (text.layout.isOptional(slot)) {
            return;
        }
        if (point) {
            marks.sawPoint(text, row, slot);
        }
        if (comma) {
            marks.sawComma(text, row, slot);
        }
    }

    private String whyNot(String cell, int row, int slot, NumberFormatException cause) {
        if (cell.length() > CellText.MAX_LENGTH) {
            return "the cell is past the limit of 2,000 characters for a number";
        }
        if (String.valueOf(cause.getMessage()).endsWith("on a decimal exponent")) {
            return Messages.quote(cell) + " is past the limit of 5,000 on a decimal exponent";
        }
        String fault = cell.isEmpty()
                ? "the cell is empty"
                : Messages.quote(cell) + (slot < width() ? " is not a number" : " is not a time");
        if (CellText.isNoValue(cell)) {
            boolean input = slot >= states() && slot < width();
            return input ? fault + "; only the last row may leave out its inputs, and then all of them" : fault;
        }
        if (cell.startsWith("# ")) {
            return fault + "; a comment's # must be the first character of its line";
        }
        boolean words = IntStream.range(0, width()).noneMatch(i -> CellText.isNumber(text.cell(row, i)));
        return words ? fault + "; if the line holds no sample, start it with #" : fault;
    }

    /** Returns the number of the first sample, from 1. */
    public long firstNumber() {
        return text.firstNumber;
    }

    /** Returns the state in the log's last row, if that row follows these holds and has no input. */
    public Optional<List<Rational>> finalState() {
        return text.endsWithState()
                ? Optional.of(rowText(size()).stream().map(Rational::parse).toList())
                : Optional.empty();
    }

    /** Returns a row's numbers as a problem file would spell them. */
    List<String> rowText(int row) {
        return IntStream.range(0, row < size() ? width() : states())
                .mapToObj(i -> CellText.plain(text.cell(row, i)))
                .toList();
    }

    /** Returns the line of the file on which a row starts. */
    long line(int row) {
        return text.line(row);
    }

    /** Returns the number of rows, with a final state if there is one. */
    int rows() {
        return text.rows();
    }

    /** Returns approximately what one of the layout's clocks shows in each row, or NaN. The caller must not change it. */
    double[] times(int clock) {
        return values[width() + clock];
    }

    /** Returns the value of the last digit of a clock's cell, in the units of {@link #times}. */
    double resolution(int clock, int row) {
        String cell = CellText.plain(text.cell(row, width() + clock));
        Matcher digits = FRACTION.matcher(cell);
        if (!digits.find()) {
            return cell.matches(".*\\d[eE][-+]?\\d+") ? 0 : 1;
        }
        return Math.pow(
                10,
                (digits.group(2) == null ? 0 : Integer.parseInt(digits.group(2)))
                        - digits.group(1).length());
    }

    /** Returns the first components of a row approximately. */
    double[] values(int row, int count) {
        double[] first = new double[count];
        for (int i = 0; i < count; i++) {
            first[i] = values[i][row];
        }
        return first;
    }

    DecimalMarks marks() {
        return marks;
    }

    private int states() {
        return text.layout.signals.states().size();
    }

    @Override
    public int size() {
        return text.endsWithState() ? text.rows() - 1 : text.rows();
    }

    @Override
    public int width() {
        return text.layout.signals.width();
    }

    @Override
    public void approximate(int component, int from, int count, double[] into) {
        System.arraycopy(values[component], from, into, 0, count);
    }

    @Override
    public Rational exact(int sample, int component) {
        return CellText.exact(text.cell(sample, component));
    }
}
