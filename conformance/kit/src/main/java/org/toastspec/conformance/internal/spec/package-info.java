/** The first fixture: the TLA+ files, and where things are defined in them. */
@NullMarked
package org.toastspec.conformance.internal.spec;

import org.jspecify.annotations.NullMarked;
