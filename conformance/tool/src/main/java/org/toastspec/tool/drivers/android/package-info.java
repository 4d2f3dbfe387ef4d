/** The driver of each release's own bytecode, and the jars that it downloads. */
@NullMarked
package org.toastspec.tool.drivers.android;

import org.jspecify.annotations.NullMarked;
