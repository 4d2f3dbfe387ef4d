/** What toastspec's own drivers have in common, beyond the public interface. */
@NullMarked
package org.toastspec.conformance.backend;

import org.jspecify.annotations.NullMarked;
