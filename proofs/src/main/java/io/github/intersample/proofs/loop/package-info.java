/** Many holds: the loop at its samples, bounds on its state for all time, and witnesses that span many holds. */
@NullMarked
package io.github.intersample.proofs.loop;

import org.jspecify.annotations.NullMarked;
