/** What the operating system provides: processes, loopers, Binder and clocks. */
@NullMarked
package org.toastspec.os;

import org.jspecify.annotations.NullMarked;
