package io.github.intersample.files.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the column of each signal among the cells of a line. Whatever has two readings is a fault. */
final class Header {
    private static final Pattern NUMBERED = Pattern.compile("([xu])(?:_?(\\d{1,6})|\\[(\\d{1,6})]|\\((\\d{1,6})\\))?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?\\S) ?(?:\\[[^\\[\\]]*+]|\\([^()]*+\\))");
    private static final int LONGEST_NAME = 500;
    private static final int AMBIGUOUS = -1;

    /** A cell that reads like {@code x3}. The lower its rank, the closer its spelling. */
    private record Numbered(int column, boolean isState, int number, int rank) {}

    private final List<String> cells;
    private final Signals signals;
    private final Map<String, Integer> exactNames = new HashMap<>();
    private final Map<String, Integer> foldedNames = new HashMap<>();

    /** For each component, its column or -1. */
    private final int[] columns;

    private final int[] ranks;
    private final int[] rivals;
    private final List<Numbered> numbered = new ArrayList<>();
    private final List<String> beyondThePlant = new ArrayList<>();
    private boolean hasTime;
    private @Nullable String fault;

    Header(List<String> cells, Signals signals) {
        this.cells = cells;
        this.signals = signals;
        columns = new int[signals.width()];
        ranks = new int[columns.length];
        rivals = new int[columns.length];
        Arrays.fill(columns, -1);
        Arrays.fill(rivals, -1);
        for (int i = 0; i < signals.width(); i++) {
            if (!signals.name(i).equals(signals.numbered(i))) {
                exactNames.merge(signals.name(i).strip(), i, (a, b) -> AMBIGUOUS);
                foldedNames.merge(fold(signals.name(i).strip()), i, (a, b) -> AMBIGUOUS);
            }
        }
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            if (cell.length() <= LONGEST_NAME && !read(column, cell, 0)) {
                read(column, withoutUnit(cell), 2);
            }
        }
        assignNumbered(true, 0, signals.states().size());
        assignNumbered(false, signals.states().size(), signals.inputs().size());
        requireOneColumnEach();
    }

    private boolean read(int column, String name, int rank) {
        String folded = fold(name);
        int spelling = folded.equals(name) ? rank : rank + 1;
        Matcher matcher = NUMBERED.matcher(folded);
        boolean isNumbered = matcher.matches();
        Integer exact = exactNames.get(name);
        // Beside a signal named T or X1, a column t or x1 keeps its usual meaning.
        boolean reserved = name.equals("t") || (isNumbered && folded.equals(name) && folded.length() > 1);
        Integer named = exact != null || reserved ? exact : foldedNames.get(folded);
        if (named != null) {
            if (named != AMBIGUOUS) {
                assign(named, column, exact != null ? rank : rank + 1);
            }
        } else if (isNumbered) {
            boolean isState = matcher.group(1).equals("x");
            String digits = folded.replaceAll("\\D", "");
            if (!digits.isEmpty()) {
                numbered.add(new Numbered(column, isState, Integer.parseInt(digits), spelling));
            } else if ((isState ? signals.states() : signals.inputs()).size() == 1) {
                assign(isState ? 0 : signals.states().size(), column, spelling + 4);
            } else if (!isState && signals.inputs().isEmpty()) {
                beyondThePlant.add(cells.get(column));
            }
        } else if (folded.equals("t") || folded.equals("time")) {
            hasTime = true;
        } else {
            return false;
        }
        return true;
    }

    private void assignNumbered(boolean states, int offset, int count) {
        List<Numbered> group =
                numbered.stream().filter(c -> c.isState == states).toList();
        int base = count > 0 && group.stream().anyMatch(c -> c.number == 0) ? 0 : 1;
        String letter = states ? "x" : "u";
        for (Numbered cell : group) {
            if (cell.number >= base && cell.number - base < count) {
                assign(offset + cell.number - base, cell.column, cell.rank);
            } else if (base == 0 && cell.number == count) {
                fault = "the header has both " + letter + "0 and " + letter + count + ", so it is unclear whether it"
                        + " counts from 0 or from 1; rename or remove the one that is not "
                        + (states ? "a state" : "an input");
            } else {
                beyondThePlant.add(cells.get(cell.column));
            }
        }
        for (int i = 0; base == 0 && fault == null && i < count; i++) {
            if (columns[offset + i] < 0) {
                fault = "the header counts from " + letter + "0, but has no column " + letter + i;
            }
        }
    }

    private void assign(int slot, int column, int rank) {
        if (columns[slot] < 0 || rank < ranks[slot]) {
            columns[slot] = column;
            ranks[slot] = rank;
            rivals[slot] = -1;
        } else if (rank == ranks[slot]) {
            rivals[slot] = column;
        }
    }

    private void requireOneColumnEach() {
        for (int i = 0; fault == null && i < signals.width(); i++) {
            String name = signals.name(i);
            if (columns[i] < 0) {
                fault = "the header has no column " + name
                        + (name.equals(signals.numbered(i)) ? "" : " or " + signals.numbered(i))
                        + "; name the columns " + signals.example()
                        + ", or put their names under \"states\" and \"inputs\" in the problem";
            } else if (rivals[i] >= 0) {
                fault = "columns " + (Math.min(columns[i], rivals[i]) + 1) + " and "
                        + (Math.max(columns[i], rivals[i]) + 1) + " both stand for " + name + "; rename or remove one";
            }
        }
    }

    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    List<String> cells() {
        return cells;
    }

    /** Returns a name without the unit in brackets that follows it. */
    static String withoutUnit(String cell) {
        Matcher unit = WITH_UNIT.matcher(cell);
        return cell.length() <= LONGEST_NAME && unit.matches() ? unit.group(1) : cell;
    }

    /** Returns the columns that hold no signal. */
    IntStream otherColumns() {
        var taken = new BitSet();
        Arrays.stream(columns).filter(column -> column >= 0).forEach(taken::set);
        return IntStream.range(0, cells.size()).filter(column -> !taken.get(column));
    }

    /** Returns the column of each component. */
    int[] columns() {
        return columns.clone();
    }

    /** Counts the cells that name a signal or the time. */
    int matches() {
        return (int) Arrays.stream(columns).filter(column -> column >= 0).count()
                + beyondThePlant.size()
                + (hasTime ? 1 : 0);
    }

    /** Returns why the line cannot serve as the header. */
    Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    /** Returns the cells that read like a state or an input that the plant does not have. */
    List<String> beyondThePlant() {
        return beyondThePlant;
    }
}
