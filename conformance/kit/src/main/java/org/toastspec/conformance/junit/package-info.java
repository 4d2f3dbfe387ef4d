/** The spec's transitions as JUnit 5 tests, for any driver. */
@NullMarked
package org.toastspec.conformance.junit;

import org.jspecify.annotations.NullMarked;
