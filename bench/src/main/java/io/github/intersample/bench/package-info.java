/** JMH benchmarks on the files that {@code bench/run} writes and also gives to the peers. */
@NullMarked
package io.github.intersample.bench;

import org.jspecify.annotations.NullMarked;
