/** What came of a scenario, for people and for programs. */
@NullMarked
package org.toastspec.conformance.scenario.print;

import org.jspecify.annotations.NullMarked;
