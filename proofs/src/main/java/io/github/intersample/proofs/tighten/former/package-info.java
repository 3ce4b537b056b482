/** Piecewise polynomial enclosures of a row times the matrix exponential. Time runs from 0 to 1 over one hold. */
@NullMarked
package io.github.intersample.proofs.tighten.former;

import org.jspecify.annotations.NullMarked;
