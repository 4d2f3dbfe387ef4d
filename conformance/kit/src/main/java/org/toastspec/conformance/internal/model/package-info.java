/** The spec's models on one design: TLC's jobs for them, and what it found. */
@NullMarked
package org.toastspec.conformance.internal.model;

import org.jspecify.annotations.NullMarked;
