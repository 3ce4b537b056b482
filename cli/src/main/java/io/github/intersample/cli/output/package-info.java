/** What the commands print and write. */
@NullMarked
package io.github.intersample.cli.output;

import org.jspecify.annotations.NullMarked;
