/** A trace as a sequence diagram, in Mermaid and in SVG. */
@NullMarked
package org.toastspec.tool.diagram;

import org.jspecify.annotations.NullMarked;
