/** Binary64 linear algebra. It rounds to nearest: a method that bounds anything says so, and the others only choose. */
@NullMarked
package io.github.intersample.proofs.floating;

import org.jspecify.annotations.NullMarked;
