/** The system's side: the notification service and the window manager service. */
@NullMarked
package org.toastspec.server;

import org.jspecify.annotations.NullMarked;
