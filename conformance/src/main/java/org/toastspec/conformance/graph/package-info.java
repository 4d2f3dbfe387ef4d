/** The third stage: TLC's whole state graph, in flat arrays. */
@NullMarked
package org.toastspec.conformance.graph;

import org.jspecify.annotations.NullMarked;
