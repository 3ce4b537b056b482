/** The HTML page of a verification. Its plots use plain floating point: they illustrate, and conclude nothing. */
@NullMarked
package io.github.intersample.cli.report;

import org.jspecify.annotations.NullMarked;
