/** Problem files, in JSON and in MATLAB's formats. */
@NullMarked
package io.github.intersample.files.problem;

import org.jspecify.annotations.NullMarked;
