package io.github.intersample.cli.output;

import io.github.intersample.files.text.Messages;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Columns of text for a terminal. The last cell of a row may run on without widening its column. */
public final class Table {
    private static final int GAP = 3;

    private final List<List<String>> rows = new ArrayList<>();
    private final List<Integer> widths = new ArrayList<>();

    /** Adds a row; without cells, an empty line. */
    public void add(String... cells) {
        var row = new ArrayList<String>();
        for (String cell : cells) {
            row.add(Messages.printable(cell));
        }
        for (int i = 0; i < row.size() - 1; i++) {
            if (i == widths.size()) {
                widths.add(0);
            }
            widths.set(i, Math.max(widths.get(i), width(row.get(i))));
        }
        rows.add(row);
    }

    /** Prints the rows. */
    public void print(PrintWriter out) {
        for (List<String> row : rows) {
            var line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i));
                if (i < row.size() - 1) {
                    line.append(" ".repeat(widths.get(i) + GAP - width(row.get(i))));
                }
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
