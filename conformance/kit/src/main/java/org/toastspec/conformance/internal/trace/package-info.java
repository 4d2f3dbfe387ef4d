/** Traces, and their form on disk: ITF, Apalache's Informal Trace Format. */
@NullMarked
package org.toastspec.conformance.internal.trace;

import org.jspecify.annotations.NullMarked;
