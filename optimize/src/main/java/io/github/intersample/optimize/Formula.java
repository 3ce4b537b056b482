package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A function whose enclosures come from evaluating a formula on jets. */
final class Formula<I extends Enclosure<I>> implements SmoothFunction<I> {
    private record Evaluation<I extends Enclosure<I>>(I t, Jet<I> jet) {}

    private final UnaryOperator<Jet<I>> formula;

    // One evaluation yields all three enclosures. They are asked for in turn, of a cell and of its newest end.
    private final AtomicReference<@Nullable Evaluation<I>> lastCell = new AtomicReference<>();
    private final AtomicReference<@Nullable Evaluation<I>> lastPoint = new AtomicReference<>();

    Formula(UnaryOperator<Jet<I>> formula) {
        this.formula = formula;
    }

    @Override
    public I value(I t) {
        Jet<I> jet = at(t);
        boolean inDoubt = t.isSingleton() && !jet.isDefined() && !jet.value().isEmpty();
        return inDoubt ? t.precision().entire() : jet.value();
    }

    @Override
    public I slope(I t) {
        return at(t).slope();
    }

    @Override
    public I curvature(I t) {
        return at(t).curvature();
    }

    @SuppressWarnings("ReferenceEquality") // Equal intervals may differ in precision.
    private Jet<I> at(I t) {
        var last = t.isSingleton() ? lastPoint : lastCell;
        Evaluation<I> known = last.get();
        if (known == null || known.t() != t) {
            known = new Evaluation<>(t, formula.apply(Jet.variable(t)));
            last.set(known);
        }
        return known.jet();
    }
}
