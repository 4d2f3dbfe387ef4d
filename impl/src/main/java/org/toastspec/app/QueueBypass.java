package org.toastspec.app;

import org.toastspec.os.What;

/**
 * The workaround that calls a toast's callback object directly, for a toast of any length. The
 * service is never asked, so there is no turn and no token.
 */
public final class QueueBypass {
  private QueueBypass() {}

  public static void bypassShow(Toast toast) {
    toast.tn.nextView = toast.getView();
    toast.tn.onTransact(What.SHOW, null);
  }

  public static void bypassHide(Toast toast) {
    toast.tn.onTransact(What.HIDE, null);
  }
}
