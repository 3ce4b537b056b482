package io.github.intersample.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.ExpressionMatrix;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Scenario;
import io.github.intersample.proofs.Witness;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A witness for a program: all that it takes to replay a violation, exactly. */
final class WitnessJson {
    /** A matrix with more places is written in the sparse form of problem files. */
    private static final long MOST_DENSE = 4_000_000;

    private final Model model;
    private final JsonGenerator json;

    WitnessJson(Model model, JsonGenerator json) {
        this.model = model;
        this.json = json;
    }

    void write(Witness witness, Optional<Scenario> scenario) throws IOException {
        json.writeObjectFieldStart("witness");
        json.writeNumberField("sample", witness.sample());
        json.writeStringField("time", witness.time().toString());
        vector("x0", witness.x0());
        vector("u0", witness.u0());
        if (model.isUncertain()) {
            matrix("A", witness.plant().aMin());
            matrix("B", witness.plant().bMin());
        }
        if (scenario.isPresent()) {
            parameters(scenario.get());
            signals(scenario.get());
        }
        json.writeEndObject();
    }

    private void parameters(Scenario scenario) throws IOException {
        if (!model.parameters().isEmpty()) {
            json.writeObjectFieldStart("parameters");
            for (Map.Entry<String, Rational> parameter : scenario.parameters().entrySet()) {
                json.writeStringField(parameter.getKey(), parameter.getValue().toString());
            }
            json.writeEndObject();
        }
        if (model.outputs().filter(y -> varies(y.c()) || varies(y.d())).isPresent()) {
            Model.Outputs outputs = scenario.member().outputs().orElseThrow();
            matrix("C", outputs.c().numbers());
            matrix("D", outputs.d().numbers());
        }
        if (model.disturbance().filter(w -> varies(w.b())).isPresent()) {
            matrix(
                    "disturbance_B",
                    scenario.member().disturbance().orElseThrow().b().numbers());
        }
    }

    private static boolean varies(ExpressionMatrix matrix) {
        return !matrix.expressions().isEmpty();
    }

    private void signals(Scenario scenario) throws IOException {
        steps("inputs", scenario.inputs());
        steps("reference", scenario.reference());
        steps("noise", scenario.noise());
        if (model.disturbance().isPresent()) {
            json.writeArrayFieldStart("disturbance");
            for (Scenario.Switch change : scenario.disturbance()) {
                json.writeStartArray();
                json.writeString(change.time().toString());
                finishArray(change.values());
            }
            json.writeEndArray();
        }
    }

    private void steps(String name, List<Scenario.Step> steps) throws IOException {
        if (steps.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart(name);
        for (Scenario.Step step : steps) {
            json.writeStartArray();
            json.writeNumber(step.sample());
            finishArray(step.values());
        }
        json.writeEndArray();
    }

    private void vector(String name, List<Rational> values) throws IOException {
        json.writeArrayFieldStart(name);
        finishArray(values);
    }

    private void matrix(String name, RationalMatrix matrix) throws IOException {
        if ((long) matrix.rows() * matrix.cols() > MOST_DENSE) {
            sparse(name, matrix);
            return;
        }
        json.writeArrayFieldStart(name);
        for (int i = 0; i < matrix.rows(); i++) {
            int row = i;
            json.writeStartArray();
            finishArray(IntStream.range(0, matrix.cols())
                    .mapToObj(j -> matrix.get(row, j))
                    .toList());
        }
        json.writeEndArray();
    }

    private void sparse(String name, RationalMatrix matrix) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("rows", matrix.rows());
        json.writeNumberField("cols", matrix.cols());
        json.writeArrayFieldStart("entries");
        for (RationalMatrix.Entry entry : matrix.nonZeros()) {
            json.writeStartArray();
            json.writeNumber(entry.row() + 1);
            json.writeNumber(entry.col() + 1);
            finishArray(List.of(entry.value()));
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void finishArray(List<Rational> values) throws IOException {
        for (Rational value : values) {
            json.writeString(value.toString());
        }
        json.writeEndArray();
    }
}
