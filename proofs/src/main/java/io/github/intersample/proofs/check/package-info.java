/**
 * The independent checker of certificates. With its subpackages it rests on the JDK's integers alone: no
 * floating point, and no class of the verifier or of the interval libraries.
 */
@NullMarked
package io.github.intersample.proofs.check;

import org.jspecify.annotations.NullMarked;
