/** The decisions in which Android's releases differ, and each release as a row of them. */
@NullMarked
package org.toastspec.design;

import org.jspecify.annotations.NullMarked;
