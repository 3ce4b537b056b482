/** Reads problem files, model files and logs. Start at {@link io.github.intersample.files.ProblemFile}. */
@NullMarked
package io.github.intersample.files;

import org.jspecify.annotations.NullMarked;
