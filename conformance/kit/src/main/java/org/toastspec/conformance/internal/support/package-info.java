/** Errors, progress and checksums, which every fixture needs. */
@NullMarked
package org.toastspec.conformance.internal.support;

import org.jspecify.annotations.NullMarked;
