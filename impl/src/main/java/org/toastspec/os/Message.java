package org.toastspec.os;

import org.jspecify.annotations.Nullable;

/** A piece of work that waits in a {@link Looper}. */
public record Message(Handler target, What what, @Nullable Object payload) {}
