/** Designs as people name and change them. */
@NullMarked
package org.toastspec.tool.designs;

import org.jspecify.annotations.NullMarked;
