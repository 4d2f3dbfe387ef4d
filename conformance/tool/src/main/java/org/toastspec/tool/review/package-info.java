/** The design-review page: one HTML file, made from TLC's runs, the spec and the Java sources. */
@NullMarked
package org.toastspec.tool.review;

import org.jspecify.annotations.NullMarked;
