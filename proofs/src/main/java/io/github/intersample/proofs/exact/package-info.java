/** Arguments in exact arithmetic, for quantities that touch their bound. */
@NullMarked
package io.github.intersample.proofs.exact;

import org.jspecify.annotations.NullMarked;
