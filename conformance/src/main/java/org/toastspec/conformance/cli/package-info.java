/** The command line. */
@NullMarked
package org.toastspec.conformance.cli;

import org.jspecify.annotations.NullMarked;
