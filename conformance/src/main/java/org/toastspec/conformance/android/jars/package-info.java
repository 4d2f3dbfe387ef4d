/** Android's framework jars: which there are, and how they are fetched and verified. */
@NullMarked
package org.toastspec.conformance.android.jars;

import org.jspecify.annotations.NullMarked;
