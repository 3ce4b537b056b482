/** What every reader of a user's file shares. */
@NullMarked
package io.github.intersample.cli.input;

import org.jspecify.annotations.NullMarked;
