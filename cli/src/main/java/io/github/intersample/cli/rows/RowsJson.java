package io.github.intersample.cli.rows;

import io.github.intersample.cli.output.Json;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.tighten.Tightening.Tightened;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows as JSON, with every number exactly as it was proved. */
public final class RowsJson {
    private RowsJson() {}

    /** Returns the members of the object. */
    public static Json.Members members(Tightened rows) {
        return json -> {
            json.writeFieldName("Hx");
            json.writeRawValue(matrix(rows.hx()));
            json.writeFieldName("Hu");
            json.writeRawValue(matrix(rows.hu()));
            json.writeFieldName("b");
            json.writeRawValue(rows.b().toString());
            json.writeNumberField("rows", rows.rows());
            json.writeFieldName("gap");
            json.writeNumber(Cells.roundedUp(rows.gap()));
            json.writeFieldName("origins");
            json.writeArray(rows.origins().toArray(new String[0]), 0, rows.rows());
            json.writeObjectFieldStart("margins");
            for (Map.Entry<String, Rational> margin : rows.margins().entrySet()) {
                json.writeFieldName(margin.getKey());
                json.writeNumber(Cells.roundedUp(margin.getValue()));
            }
            json.writeEndObject();
        };
    }

    private static String matrix(RationalMatrix matrix) {
        return IntStream.range(0, matrix.rows())
                .mapToObj(i -> "\n    " + Cells.row(matrix, i))
                .collect(Collectors.joining(",", "[", "\n  ]"));
    }
}
