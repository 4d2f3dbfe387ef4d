/** The second fixture: runs TLC on a model, reads what it says, and keeps the result. */
@NullMarked
package org.toastspec.conformance.internal.tlc;

import org.jspecify.annotations.NullMarked;
