package io.github.intersample.files.log;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvReader.CsvReaderBuilder;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** What parts the cells of a row, in the order in which they are tried. */
enum Dialect {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    /** Runs of spaces and tabs. */
    SPACES(' ');

    private final char separator;

    Dialect(char separator) {
        this.separator = separator;
    }

    char separator() {
        return separator;
    }

    private CsvReaderBuilder csv() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
    }

    private List<String> fields(String text) {
        var handler = CsvRecordHandler.of(limits -> limits.maxFields(text.length() + 1));
        Iterator<CsvRecord> records = csv().build(handler, text).iterator();
        return records.hasNext() ? records.next().getFields() : List.of();
    }

    /** Returns the trimmed cells of one line, or none if it is not a row of this dialect. */
    List<String> split(String line) {
        String text = this == SPACES ? line.replace('\t', ' ').strip() : line;
        if (this != COMMA && text.indexOf(separator) < 0) {
            // A single cell counts as COMMA, so that "1,5" is never taken for a decimal without a separator to show it.
            return List.of();
        }
        var cells = new ArrayList<String>();
        try {
            for (String field : fields(text)) {
                if (this != SPACES || !field.isEmpty()) {
                    cells.add(CellText.trim(field));
                }
            }
        } catch (CsvParseException e) {
            return List.of();
        }
        return cells;
    }
}
