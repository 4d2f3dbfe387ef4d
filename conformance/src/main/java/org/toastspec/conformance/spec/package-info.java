/** The first stage: the TLA+ files, and where things are defined in them. */
@NullMarked
package org.toastspec.conformance.spec;

import org.jspecify.annotations.NullMarked;
