package io.github.intersample.proofs.kernel;

import static io.github.intersample.proofs.Given.matrix;
import static io.github.intersample.proofs.Given.plant;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Engine;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.model.Region;
import java.util.List;
import org.junit.jupiter.api.Test;

class TilingTest {
    @Test
    void theSpansCoverTheHoldAndEncloseTheRow() {
        // The first weight is cos(20 t).
        Quantity quantity = Engine.constraint(plant("0 20; -20 0", ""), matrix("1 0"), Rational.ONE)
                .quantity();
        var tiling = new Tiling<>(Precision.binary64(), quantity, 1, Region.NONE, 1 << 20);
        for (List<Rows.Span> spans : List.of(tiling.fine(), tiling.coarse())) {
            assertEquals(Rational.ZERO, spans.get(0).from());
            for (int c = 0; c < spans.size(); c++) {
                Rational from = spans.get(c).from();
                Rational to = c + 1 < spans.size() ? spans.get(c + 1).from() : Rational.ONE;
                for (int eighths = 0; eighths <= 8; eighths++) {
                    Rational s = Rational.of(eighths).scaleB(-3);
                    Interval angle = Interval.of(from.add(to.sub(from).mul(s)).mul(Rational.of(20)));
                    Interval value = at(spans.get(c).controls().transpose(), Interval.of(s));
                    assertTrue(!value.disjoint(angle.cos()) && value.wid() < 0.05, value + " at " + angle);
                }
            }
        }
    }

    /** Evaluates the first column by de Casteljau's algorithm. */
    private static Interval at(IntervalMatrix<?> controls, Interval s) {
        var values = new Interval[controls.rows()];
        for (int i = 0; i < values.length; i++) {
            values[i] = Interval.of(controls.get(i, 0).inf(), controls.get(i, 0).sup());
        }
        for (int last = values.length - 1; last > 0; last--) {
            for (int i = 0; i < last; i++) {
                values[i] = values[i].mul(Interval.ONE.sub(s)).add(values[i + 1].mul(s));
            }
        }
        return values[0];
    }
}
