/** Android's real toast classes, and the stand-ins for all that surrounds them. */
@NullMarked
package org.toastspec.conformance.android.phone;

import org.jspecify.annotations.NullMarked;
