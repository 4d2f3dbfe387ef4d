/** Plays a scenario on a device against a virtual clock, and judges what happens. */
@NullMarked
package org.toastspec.tool.scenario.run;

import org.jspecify.annotations.NullMarked;
