/** Arbitraries and properties for code that computes with intervals. They need only intervals and jqwik. */
@NullMarked
package io.github.intersample.testkit;

import org.jspecify.annotations.NullMarked;
