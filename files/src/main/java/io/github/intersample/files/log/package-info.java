/** Reads a controller's log as a stream of blocks of exact samples. */
@NullMarked
package io.github.intersample.files.log;

import org.jspecify.annotations.NullMarked;
