/** The intersample command: file formats and reports. */
@NullMarked
package io.github.intersample.cli;

import org.jspecify.annotations.NullMarked;
