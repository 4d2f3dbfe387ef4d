package org.toastspec.conformance.android.loader;

import org.jspecify.annotations.Nullable;

/** An object of a hollow class. It can carry one object of ours: what it stands for. */
public interface Hollow {
  @Nullable Object standsFor();

  void standFor(Object meaning);

  /** What an object of Android's stands for, which must be of the given type. */
  static <T> T meaningOf(@Nullable Object object, Class<T> type) {
    if (object instanceof Hollow hollow && type.isInstance(hollow.standsFor())) {
      return type.cast(hollow.standsFor());
    }
    throw new HarnessError(object + " stands for no " + type.getSimpleName());
  }
}
