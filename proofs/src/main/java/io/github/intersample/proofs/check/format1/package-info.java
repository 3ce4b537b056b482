/** The checker of format 1, frozen: it changes only to mend a fault, and only old certificates reach it. */
@NullMarked
package io.github.intersample.proofs.check.format1;

import org.jspecify.annotations.NullMarked;
