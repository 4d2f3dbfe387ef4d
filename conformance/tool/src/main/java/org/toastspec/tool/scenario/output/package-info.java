/** What came of a scenario, for people and for programs. */
@NullMarked
package org.toastspec.tool.scenario.output;

import org.jspecify.annotations.NullMarked;
