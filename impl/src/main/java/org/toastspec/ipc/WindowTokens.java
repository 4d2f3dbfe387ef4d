package org.toastspec.ipc;

import org.toastspec.os.Token;

/** What other services may ask of the window manager. */
public interface WindowTokens {
  void addWindowToken(Token token);

  /** Revokes a token, and takes its windows off the screen. */
  void removeWindowToken(Token token);

  /** Revokes a token. Windows that stay are out of reach of any later revocation. */
  default void removeWindowToken(Token token, boolean removeWindows) {
    removeWindowToken(token);
  }

  /** Passes on the least time, in milliseconds, that the user wants to read a message. */
  default void setAccessibilityTimeout(int millis) {}
}
