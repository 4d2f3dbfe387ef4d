/** Runs too large for every day: the deep check, simulation, and the benchmark. */
@NullMarked
package org.toastspec.conformance.scale;

import org.jspecify.annotations.NullMarked;
