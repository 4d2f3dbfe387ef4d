/** Errors, progress and checksums, which every stage needs. */
@NullMarked
package org.toastspec.conformance.support;

import org.jspecify.annotations.NullMarked;
