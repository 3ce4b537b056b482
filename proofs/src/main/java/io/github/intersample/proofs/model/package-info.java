/** The exact problem: parameters, matrices that depend on them, signals and constraints. */
@NullMarked
package io.github.intersample.proofs.model;

import org.jspecify.annotations.NullMarked;
