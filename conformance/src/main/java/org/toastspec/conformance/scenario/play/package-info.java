/** Plays a scenario on a device against a virtual clock, and judges what happens. */
@NullMarked
package org.toastspec.conformance.scenario.play;

import org.jspecify.annotations.NullMarked;
