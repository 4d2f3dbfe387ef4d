/** The command line. */
@NullMarked
package org.toastspec.tool.cli;

import org.jspecify.annotations.NullMarked;
