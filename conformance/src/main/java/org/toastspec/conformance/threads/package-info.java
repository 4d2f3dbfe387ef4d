/** Runs the Java implementation on real threads, and records what happens. */
@NullMarked
package org.toastspec.conformance.threads;

import org.jspecify.annotations.NullMarked;
