/** Optional dependencies. */
@NullMarked
package io.github.intersample.proofs.optional;

import org.jspecify.annotations.NullMarked;
