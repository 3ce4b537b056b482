/** Proofs that a sampled linear system keeps its constraints between the samples. */
@NullMarked
package io.github.intersample.proofs;

import org.jspecify.annotations.NullMarked;
