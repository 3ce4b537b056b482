/** Linear constraints on the samples that keep the plant's constraints between them. Start at {@link io.github.intersample.proofs.tighten.Tightener}. */
@NullMarked
package io.github.intersample.proofs.tighten;

import org.jspecify.annotations.NullMarked;
