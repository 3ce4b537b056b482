/** Rigorous enclosures of the matrix exponential and of the held-input discretisation. */
@NullMarked
package io.github.intersample.expm;

import org.jspecify.annotations.NullMarked;
