/** The binary64 fast path for blocks of samples. */
@NullMarked
package io.github.intersample.proofs.kernel;

import org.jspecify.annotations.NullMarked;
