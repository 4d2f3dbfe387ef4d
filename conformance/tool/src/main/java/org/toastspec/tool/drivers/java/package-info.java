/** The driver for the plain Java implementation. */
@NullMarked
package org.toastspec.tool.drivers.java;

import org.jspecify.annotations.NullMarked;
