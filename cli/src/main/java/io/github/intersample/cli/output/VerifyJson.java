package io.github.intersample.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Method;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Summary;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.Witness;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The result of a verification for a program. */
public final class VerifyJson {
    private final Result result;
    private final JsonGenerator json;
    private final boolean uncertain;

    private VerifyJson(Result result, JsonGenerator json) {
        this.result = result;
        this.json = json;
        uncertain = result.file().problem().plant().isUncertain();
    }

    /** Returns the members of the result. */
    public static Json.Members of(Result result) {
        return json -> new VerifyJson(result, json).write();
    }

    /** Returns the word for an outcome in every file. */
    public static String word(Outcome outcome) {
        return switch (outcome) {
            case SAFE -> "safe";
            case UNDECIDED -> "undecided";
            case VIOLATED -> "violated";
        };
    }

    private void write() throws IOException {
        Summary summary = result.summary();
        json.writeStringField("verdict", word(summary.outcome()));
        json.writeStringField("tolerance", result.options().tolerance().toString());
        json.writeObjectFieldStart("samples");
        json.writeNumberField("safe", summary.safe());
        json.writeNumberField("violated", summary.violated());
        json.writeNumberField("undecided", summary.undecided());
        json.writeEndObject();
        json.writeNumberField("violated_at_instants", summary.violatedAtInstants());
        json.writeArrayFieldStart("constraints");
        for (Finding finding : summary.findings()) {
            write(finding);
        }
        json.writeEndArray();
    }

    private void write(Finding finding) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", finding.constraint().name());
        json.writeStringField("signal", result.signal(finding.constraint()));
        json.writeStringField("bound", finding.constraint().bound().toString());
        json.writeStringField("verdict", word(finding.verdict().outcome()));
        json.writeFieldName("worst");
        Json.write(json, WorstValue.rounded(finding, result.options()));
        if (finding.method() instanceof Method.Digits method) {
            json.writeStringField("method", "digits");
            json.writeNumberField("digits", method.digits());
        } else {
            json.writeStringField("method", finding.method() instanceof Method.Exact ? "exact" : "binary64");
        }
        if (finding.verdict() instanceof Verdict.Violated violated) {
            json.writeNumberField("violated", finding.violated());
            json.writeNumberField("violated_at_instants", finding.violatedAtInstants());
            write(violated.witness());
        } else if (finding.verdict() instanceof Verdict.Undecided undecided) {
            Advice advice = Advice.of(undecided.reason(), result.options(), uncertain);
            json.writeObjectFieldStart("undecided");
            json.writeNumberField("sample", undecided.sample());
            json.writeStringField("code", undecided.reason().name().toLowerCase(Locale.ROOT));
            json.writeStringField("reason", advice.reason());
            json.writeStringField("try", advice.remedy());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void write(Witness witness) throws IOException {
        json.writeObjectFieldStart("witness");
        json.writeNumberField("sample", witness.sample());
        json.writeStringField("time", witness.time().toString());
        write("x0", witness.x0());
        write("u0", witness.u0());
        if (uncertain) {
            write("A", witness.plant().aMin());
            write("B", witness.plant().bMin());
        }
        json.writeEndObject();
    }

    private void write(String name, List<Rational> vector) throws IOException {
        json.writeArrayFieldStart(name);
        for (Rational value : vector) {
            json.writeString(value.toString());
        }
        json.writeEndArray();
    }

    private void write(String name, RationalMatrix matrix) throws IOException {
        json.writeArrayFieldStart(name);
        for (int i = 0; i < matrix.rows(); i++) {
            json.writeStartArray();
            for (int j = 0; j < matrix.cols(); j++) {
                json.writeString(matrix.get(i, j).toString());
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
