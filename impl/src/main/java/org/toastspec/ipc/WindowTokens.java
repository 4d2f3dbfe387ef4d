package org.toastspec.ipc;

import org.toastspec.os.Token;

/** What other services may ask of the window manager. */
public interface WindowTokens {
  void addWindowToken(Token token);

  /** Revokes a token, and takes its windows off the screen. */
  void removeWindowToken(Token token);
}
