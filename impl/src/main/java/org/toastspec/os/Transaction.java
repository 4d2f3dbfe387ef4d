package org.toastspec.os;

import org.jspecify.annotations.Nullable;

/** A one-way call in transit. */
public record Transaction(Endpoint target, What what, @Nullable Token token) {
  /** Lets the call arrive. */
  public void deliver() {
    target.onTransact(what, token);
  }
}
