/** Benchmarks, and the README's diagram. None of this ships. */
@NullMarked
package org.toastspec.dev;

import org.jspecify.annotations.NullMarked;
