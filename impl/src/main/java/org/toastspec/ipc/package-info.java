/** The interfaces through which apps and services call each other synchronously. */
@NullMarked
package org.toastspec.ipc;

import org.jspecify.annotations.NullMarked;
