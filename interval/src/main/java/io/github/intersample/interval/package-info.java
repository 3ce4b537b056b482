/** Outward-rounded intervals in binary64 and at any precision, exact numbers, vectors and matrices. */
@NullMarked
package io.github.intersample.interval;

import org.jspecify.annotations.NullMarked;
