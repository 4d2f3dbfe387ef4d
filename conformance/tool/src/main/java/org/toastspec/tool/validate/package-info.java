/** Runs on real threads, and TLC's check that a recorded run is a behaviour of the spec. */
@NullMarked
package org.toastspec.tool.validate;

import org.jspecify.annotations.NullMarked;
