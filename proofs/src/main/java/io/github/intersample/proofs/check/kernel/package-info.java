/**
 * All that must be trusted of a check of format 2. It rests on the JDK's integers alone: no floating point, and no other
 * class of this project. docs/certificates.md specifies it and gives an order of reading.
 */
@NullMarked
package io.github.intersample.proofs.check.kernel;

import org.jspecify.annotations.NullMarked;
