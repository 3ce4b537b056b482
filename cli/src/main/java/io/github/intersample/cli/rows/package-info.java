/** Writes tightened constraints, for a solver and for a reader. */
@NullMarked
package io.github.intersample.cli.rows;

import org.jspecify.annotations.NullMarked;
