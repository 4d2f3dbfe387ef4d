package org.toastspec.server;

import org.jspecify.annotations.Nullable;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.ipc.StatusBar;
import org.toastspec.os.Binder;
import org.toastspec.os.Logcat;
import org.toastspec.os.Token;
import org.toastspec.os.Transaction;
import org.toastspec.os.What;

/** Sends a record's one-way calls to whoever draws it: its app, or SystemUI. */
final class Drawers {
  private final Design design;
  private final Binder binder;
  private final StatusBar statusBar;
  private final Logcat log;

  Drawers(Design design, Binder binder, StatusBar statusBar, Logcat log) {
    this.design = design;
    this.binder = binder;
    this.statusBar = statusBar;
    this.log = log;
  }

  /** Says "show", and whether anyone was there to hear it. */
  boolean show(ToastRecord record) {
    if (record.text == null) {
      return call(record, What.SHOW, record.token);
    }
    statusBar.showToast(
        new StatusBar.TextToast(
            record.pkg, record.callback, record.text, record.token, record.duration));
    return true;
  }

  void hide(ToastRecord record) {
    if (record.isText()) {
      statusBar.hideToast(record.callback);
    } else {
      call(record, What.HIDE, null);
    }
  }

  void reportDropped(ToastRecord record) {
    if (design.has(Decision.REPORT_FAILURE)) {
      binder.transact(new Transaction(record.callback, What.FAILED, null));
    }
  }

  private boolean call(ToastRecord record, What what, @Nullable Token token) {
    if (binder.transact(new Transaction(record.callback, what, token))) {
      return true;
    }
    log.objectDied(what, record.pkg, record.callback);
    return false;
  }
}
