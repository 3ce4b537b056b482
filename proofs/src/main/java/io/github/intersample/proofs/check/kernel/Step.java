package io.github.intersample.proofs.check.kernel;

import java.util.Collections;
import java.util.List;

/** A step from a state z to {@code map z + gain v + e}, for some v in {@code signal} and e in {@code error}. */
public record Step(PolyMatrix map, PolyMatrix gain, Ranges signal, Ranges error) {
    /** Returns the step to some quantities, to which each gain adds a v of its own from the same box. */
    public static Step to(Quantities end, List<PolyMatrix> gains, Ranges signal) {
        List<PolyMatrix> transposed = gains.stream().map(PolyMatrix::transposed).toList();
        PolyMatrix signals = PolyMatrix.stacked(Collections.nCopies(gains.size(), signal.asMatrix()), 2);
        PolyMatrix gain = PolyMatrix.stacked(transposed, end.rows().rows()).transposed();
        return new Step(end.rows(), gain, new Ranges(signals.constant()), end.offset());
    }
}
