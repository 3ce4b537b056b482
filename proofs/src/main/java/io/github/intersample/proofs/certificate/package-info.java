/** Writes certificates: it searches for hints with which the checker confirms a claim. Nothing here need be trusted. */
@NullMarked
package io.github.intersample.proofs.certificate;

import org.jspecify.annotations.NullMarked;
