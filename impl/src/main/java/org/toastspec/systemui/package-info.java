/** The system app that draws text toasts. */
@NullMarked
package org.toastspec.systemui;

import org.jspecify.annotations.NullMarked;
