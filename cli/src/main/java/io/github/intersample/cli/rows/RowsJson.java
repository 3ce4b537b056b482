package io.github.intersample.cli.rows;

import io.github.intersample.cli.output.Json;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows as JSON, with every number exactly as it was proved. */
public final class RowsJson {
    private RowsJson() {}

    /** Returns the members of the object. */
    public static Json.Members members(RowTable rows) {
        return json -> {
            for (Map.Entry<String, RationalMatrix> matrix : rows.matrices().entrySet()) {
                json.writeFieldName(matrix.getKey());
                json.writeRawValue(matrix(matrix.getValue()));
            }
            json.writeFieldName("b");
            json.writeRawValue(rows.b().toString());
            json.writeNumberField("rows", rows.rows());
            json.writeFieldName("gap");
            json.writeNumber(RowTable.roundedUp(rows.gap()));
            json.writeFieldName("origins");
            json.writeArray(rows.origins().toArray(new String[0]), 0, rows.rows());
            if (rows.matrices().containsKey("H")) {
                json.writeFieldName("steps");
                json.writeRawValue(rows.steps().stream()
                        .map(step -> step.isPresent() ? Integer.toString(step.getAsInt()) : "null")
                        .collect(Collectors.joining(", ", "[", "]")));
            }
            json.writeFieldName("columns");
            json.writeArray(rows.names().toArray(new String[0]), 0, rows.names().size());
            json.writeObjectFieldStart("margins");
            for (Map.Entry<String, Rational> margin : rows.margins().entrySet()) {
                json.writeFieldName(margin.getKey());
                json.writeNumber(RowTable.roundedUp(margin.getValue()));
            }
            json.writeEndObject();
            rows.more().writeTo(json);
        };
    }

    private static String matrix(RationalMatrix matrix) {
        return IntStream.range(0, matrix.rows())
                .mapToObj(i -> "\n    " + RowTable.row(matrix, i))
                .collect(Collectors.joining(",", "[", "\n  ]"));
    }
}
