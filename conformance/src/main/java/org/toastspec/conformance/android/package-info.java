/** The driver that runs each release's own bytecode. See docs/android.md. */
@NullMarked
package org.toastspec.conformance.android;

import org.jspecify.annotations.NullMarked;
