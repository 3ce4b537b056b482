package io.github.intersample.cli.rows;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.github.intersample.files.text.Messages;
import java.io.IOException;
import java.io.Writer;

/** The rows as CSV: a header of signal names, and then numbers alone. */
final class RowsCsv {
    private RowsCsv() {}

    static void print(RowTable rows, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(rows.header().stream().map(Messages::inert).toList());
        for (int i = 0; i < rows.rows(); i++) {
            csv.writeRecord(rows.row(i));
        }
        csv.flush();
    }
}
