/** What the tool needs of a driver beyond the kit's interface. */
@NullMarked
package org.toastspec.tool.drivers;

import org.jspecify.annotations.NullMarked;
