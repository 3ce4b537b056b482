package io.github.intersample.proofs.certificate;

import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.Motion;
import io.github.intersample.proofs.check.kernel.Motion.Arc;
import io.github.intersample.proofs.check.kernel.PolyMatrix;
import io.github.intersample.proofs.check.kernel.Quantities;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One cell of a certificate.
 *
 * @param given the first coefficients, where Taylor's are not to be taken
 */
record CellHint(Matrix width, int degree, int exact, List<PolyMatrix> given, Optional<Touch> touch) {
    Arc cross(Motion motion, Quantities from) {
        return motion.cross(from, width, degree, exact, given);
    }

    /** Writes cells, with each run of equal ones as one. */
    static String text(List<CellHint> cells) {
        var runs = new ArrayList<JsonText>();
        String last = "";
        int repeats = 0;
        for (CellHint cell : cells) {
            JsonText json = cell.text();
            repeats = json.toString().equals(last) ? repeats + 1 : 0;
            last = json.toString();
            if (repeats == 0) {
                runs.add(json);
            } else {
                runs.get(runs.size() - 1).put("repeat", repeats);
            }
        }
        return runs.toString();
    }

    private JsonText text() {
        var json = new JsonText(false).put("width", JsonText.number(width)).put("degree", degree);
        if (exact > 0) {
            json.put("exact", exact);
        }
        if (!given.isEmpty()) {
            json.put("rows", given.stream().map(JsonText::matrix).toList());
        }
        touch.ifPresent(
                t -> json.put("square", ProblemText.vector(t.square())).put("times", ProblemText.vector(t.times())));
        return json;
    }
}
