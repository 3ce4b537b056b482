package io.github.intersample.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.intersample.files.text.Decimals;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Analysis;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Method;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Stability;
import io.github.intersample.proofs.Summary;
import io.github.intersample.proofs.Verdict;
import java.io.IOException;
import java.util.Locale;

/** The result of a verification for a program. */
public final class VerifyJson {
    private final Result result;
    private final JsonGenerator json;

    private VerifyJson(Result result, JsonGenerator json) {
        this.result = result;
        this.json = json;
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
        if (result.isLoop()) {
            writeLoop();
        }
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
        for (Analysis.Peak peak : result.peak(finding.constraint()).stream().toList()) {
            json.writeObjectFieldStart("peak");
            json.writeNumberField("sample", peak.sample());
            json.writeStringField("time", peak.time().toString());
            json.writeEndObject();
        }
        if (finding.verdict() instanceof Verdict.Violated) {
            json.writeNumberField("violated", finding.violated());
            json.writeNumberField("violated_at_instants", finding.violatedAtInstants());
            new WitnessJson(result.model(), json)
                    .write(result.witness(finding).orElseThrow(), result.scenario(finding.constraint()));
        } else if (finding.verdict() instanceof Verdict.Undecided undecided) {
            Advice advice = Advice.of(undecided.reason(), result);
            json.writeObjectFieldStart("undecided");
            json.writeNumberField("sample", undecided.sample());
            json.writeStringField("code", undecided.reason().name().toLowerCase(Locale.ROOT));
            json.writeStringField("reason", advice.reason());
            json.writeStringField("try", advice.remedy());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeLoop() throws IOException {
        json.writeObjectFieldStart("loop");
        json.writeFieldName("holds");
        if (result.model().holds().isPresent()) {
            json.writeNumber(result.model().holds().getAsLong());
        } else {
            json.writeString("forever");
        }
        double radius = result.stability().map(Stability::spectralRadius).orElse(Double.NaN);
        if (Double.isFinite(radius)) {
            json.writeStringField("spectral_radius", Decimals.about(Rational.of(radius), 9));
        }
        json.writeArrayFieldStart("notes");
        for (String note : new LoopWording(result).stability()) {
            json.writeString(note);
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
