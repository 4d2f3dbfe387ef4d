/** Wires the parties into a phone, and provides ports that move only when told to. */
@NullMarked
package org.toastspec.device;

import org.jspecify.annotations.NullMarked;
