/** Scenarios, and their text. */
@NullMarked
package org.toastspec.tool.scenario.parse;

import org.jspecify.annotations.NullMarked;
