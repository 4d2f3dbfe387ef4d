/** The driver for the plain Java implementation. */
@NullMarked
package org.toastspec.conformance.plain;

import org.jspecify.annotations.NullMarked;
