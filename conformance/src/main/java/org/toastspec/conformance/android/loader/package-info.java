/** Loads a framework jar on a plain JVM: a few classes as they are, and the rest hollow. */
@NullMarked
package org.toastspec.conformance.android.loader;

import org.jspecify.annotations.NullMarked;
