package io.github.intersample.proofs.kernel;

import io.github.intersample.proofs.search.Decision;

/**
 * What is known of one constraint on a block of samples.
 *
 * @param sample the one that the witness is from or, if undecided, the first in doubt; counted from 0
 */
public record Scanned(Decision decision, int sample, int violated, int violatedAtInstants) {}
