/** The second stage: runs TLC on a model, reads what it says, and keeps the result. */
@NullMarked
package org.toastspec.conformance.tlc;

import org.jspecify.annotations.NullMarked;
