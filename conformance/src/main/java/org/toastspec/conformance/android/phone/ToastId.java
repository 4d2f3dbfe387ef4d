package org.toastspec.conformance.android.phone;

import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.android.loader.Hollow;

/** What each of a toast's Binder objects stands for. */
record ToastId(String name, Proc app) {
  static ToastId of(@Nullable Object binder) {
    return Hollow.meaningOf(binder, ToastId.class);
  }

  @Override
  public String toString() {
    return name;
  }
}
