package org.toastspec.server;

import org.jspecify.annotations.Nullable;
import org.toastspec.os.Clock;
import org.toastspec.os.Endpoint;
import org.toastspec.os.ProcessState;
import org.toastspec.os.Token;

/** One place in the queue. Guarded by the notification service's lock. */
final class ToastRecord {
  final int id;
  final String pkg;
  final ProcessState process;
  final boolean system;
  final @Nullable String text;
  final @Nullable Token token;
  Endpoint callback;
  int duration;
  private Clock.@Nullable Alarm timeout;

  ToastRecord(int id, Request request, @Nullable Token token) {
    this.id = id;
    this.pkg = request.pkg();
    this.process = request.process();
    this.system = request.isSystem();
    this.text = request.text();
    this.token = token;
    this.callback = request.callback();
    this.duration = request.duration();
  }

  boolean isText() {
    return text != null;
  }

  /** Disarms the record's timeout, and remembers the one that replaces it, if any. */
  void replaceTimeout(Clock.@Nullable Alarm replacement) {
    if (timeout != null) {
      timeout.cancel();
    }
    timeout = replacement;
  }

  /** As logcat has it, with the toast's name for an address, and no process or user number. */
  @Override
  public String toString() {
    return (isText() ? "Text" : "Custom")
        + "ToastRecord{"
        + callback
        + " pid:"
        + pkg
        + "/uid isSystemToast="
        + system
        + " token="
        + callback
        + (isText() ? " text=" + text : " callback=" + callback)
        + " duration="
        + duration
        + "}";
  }
}
