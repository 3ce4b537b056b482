/** What every reader of a user's file shares. */
@NullMarked
package io.github.intersample.files.text;

import org.jspecify.annotations.NullMarked;
