/** The scenario language, which docs/scenarios.md describes. */
@NullMarked
package org.toastspec.conformance.scenario.text;

import org.jspecify.annotations.NullMarked;
