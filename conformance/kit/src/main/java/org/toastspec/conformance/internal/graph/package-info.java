/** The third fixture: TLC's whole state graph, in flat arrays. */
@NullMarked
package org.toastspec.conformance.internal.graph;

import org.jspecify.annotations.NullMarked;
