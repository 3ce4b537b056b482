package io.github.intersample.proofs.check.kernel;

import java.util.List;

/**
 * A step from a state z to {@code map z + e +} the sum of {@code gain v}, for some e in {@code error} and, for each gain,
 * a v of its own in {@code signal}.
 */
public record Step(PolyMatrix map, List<PolyMatrix> gains, Ranges signal, Ranges error) {}
