/** Linear programs in floating point. They choose points and multipliers, and conclude nothing. */
@NullMarked
package io.github.intersample.proofs.linear;

import org.jspecify.annotations.NullMarked;
