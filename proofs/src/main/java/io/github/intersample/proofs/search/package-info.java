/** Decides one constraint for one sample or box, by branch and bound at rising precision. */
@NullMarked
package io.github.intersample.proofs.search;

import org.jspecify.annotations.NullMarked;
