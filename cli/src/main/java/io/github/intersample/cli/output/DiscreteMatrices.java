package io.github.intersample.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.intersample.expm.Discretization;
import io.github.intersample.files.text.Decimals;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Range;
import java.io.IOException;
import java.io.PrintWriter;

/** The enclosures of Ad and Bd, rounded outward to decimals. */
public final class DiscreteMatrices {
    private final Discretization.Enclosed model;
    private final int printedDigits;

    /** Takes enclosures that use at most three quarters of the width that {@code digits} allows. */
    public DiscreteMatrices(Discretization.Enclosed model, int digits) {
        this.model = model;
        // Two more digits move each end by about a tenth of the allowed width at most.
        printedDigits = digits + 2;
    }

    /** Writes them for a program. */
    public void write(JsonGenerator json) throws IOException {
        write(json, "Ad", model.adMin(), model.adMax());
        write(json, "Bd", model.bdMin(), model.bdMax());
    }

    private void write(JsonGenerator json, String name, RationalMatrix min, RationalMatrix max) throws IOException {
        json.writeArrayFieldStart(name);
        for (int i = 0; i < min.rows(); i++) {
            json.writeStartArray();
            for (int j = 0; j < min.cols(); j++) {
                Json.write(json, entry(min, max, i, j));
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    /** Prints them for a person. */
    public void printText(Rational dt, PrintWriter out) {
        var table = new Table();
        table.add("x(dt) = Ad x(0) + Bd u for dt = " + dt + ". Entries that are not listed are exactly 0.");
        table.add();
        table.add("entry", "at least", "at most");
        list(table, "Ad", model.adMin(), model.adMax());
        list(table, "Bd", model.bdMin(), model.bdMax());
        table.print(out);
    }

    private void list(Table table, String name, RationalMatrix min, RationalMatrix max) {
        for (int i = 0; i < min.rows(); i++) {
            for (int j = 0; j < min.cols(); j++) {
                if (min.get(i, j).signum() != 0 || max.get(i, j).signum() != 0) {
                    Range entry = entry(min, max, i, j);
                    table.add(name + "(" + (i + 1) + "," + (j + 1) + ")", Json.lower(entry), Json.upper(entry));
                }
            }
        }
    }

    private Range entry(RationalMatrix min, RationalMatrix max, int row, int col) {
        return Range.of(Decimals.down(min.get(row, col), printedDigits), Decimals.up(max.get(row, col), printedDigits));
    }
}
