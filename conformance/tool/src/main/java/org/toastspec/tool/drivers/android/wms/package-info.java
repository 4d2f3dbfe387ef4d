/** A release's own window manager service (WMS), in a class loader of its own. */
@NullMarked
package org.toastspec.tool.drivers.android.wms;

import org.jspecify.annotations.NullMarked;
