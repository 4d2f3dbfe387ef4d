/** The last stage: results as text for people and JSON for programs. */
@NullMarked
package org.toastspec.conformance.report;

import org.jspecify.annotations.NullMarked;
