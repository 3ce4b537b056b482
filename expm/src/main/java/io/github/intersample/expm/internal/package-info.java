/** What the other intersample modules need of this one. It is no part of the API. */
@NullMarked
package io.github.intersample.expm.internal;

import org.jspecify.annotations.NullMarked;
