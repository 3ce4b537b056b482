/** Arbitraries and assertions for controllers of sampled linear plants. */
@NullMarked
package io.github.intersample.testkit.control;

import org.jspecify.annotations.NullMarked;
