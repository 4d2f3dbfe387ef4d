package org.toastspec.os;

import org.jspecify.annotations.Nullable;

/** An object in an app that other processes can call. */
public interface Endpoint {
  /** The name of the toast that it stands for. */
  String name();

  ProcessState process();

  /** Receives a one-way call, on a Binder thread. */
  void onTransact(What what, @Nullable Token token);
}
