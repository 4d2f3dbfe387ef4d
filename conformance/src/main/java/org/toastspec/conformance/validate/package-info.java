/** Recorded runs, and TLC's verdict on whether each is a behaviour of the spec. */
@NullMarked
package org.toastspec.conformance.validate;

import org.jspecify.annotations.NullMarked;
