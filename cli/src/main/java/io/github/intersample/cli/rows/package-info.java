/** Writes stage rows and invariant sets, for a solver and for a reader. */
@NullMarked
package io.github.intersample.cli.rows;

import org.jspecify.annotations.NullMarked;
