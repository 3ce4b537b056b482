/** Rigorous global optimization of a twice-differentiable function of one variable. */
@NullMarked
package io.github.intersample.optimize;

import org.jspecify.annotations.NullMarked;
