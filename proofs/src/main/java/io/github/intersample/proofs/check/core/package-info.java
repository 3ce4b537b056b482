/** The checker's arithmetic and rules of proof. Not exported: public only so that the writer can try its hints. */
@NullMarked
package io.github.intersample.proofs.check.core;

import org.jspecify.annotations.NullMarked;
