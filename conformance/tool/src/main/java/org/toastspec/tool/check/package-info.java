/** What TLC finds of a design and how its replay goes, each with its report. */
@NullMarked
package org.toastspec.tool.check;

import org.jspecify.annotations.NullMarked;
