/** The app's side: the API that Android developers know, and what runs behind it. */
@NullMarked
package org.toastspec.app;

import org.jspecify.annotations.NullMarked;
