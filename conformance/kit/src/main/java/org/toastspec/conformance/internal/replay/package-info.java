/** Takes a driver through the spec's transitions, and compares after each. */
@NullMarked
package org.toastspec.conformance.internal.replay;

import org.jspecify.annotations.NullMarked;
