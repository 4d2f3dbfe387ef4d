package org.toastspec.server;

import org.toastspec.design.Choices.BackgroundBlock;
import org.toastspec.design.Choices.SuppressMuted;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.os.Log;
import org.toastspec.os.ProcessState;

/** Who may queue a toast, and who may take a turn. Each refusal is logged. */
final class Admission {
  private static final int BACKGROUND_BLOCK_API = 30;

  private final Design design;
  private final Quota quota;
  private final Log log;

  Admission(Design design, Quota quota, Log log) {
    this.design = design;
    this.quota = quota;
    this.log = log;
  }

  boolean mayEnqueue(Request request) {
    if (request.isSystem()) {
      return true;
    }
    ProcessState process = request.process();
    if (process.info().suspended() && design.has(Decision.SUPPRESS_SUSPENDED)) {
      log.error("Suppressing toast from package " + request.pkg() + " due to package suspended.");
      return false;
    }
    if (process.info().muted()
        && (design.get(Decision.SUPPRESS_MUTED) == SuppressMuted.ALWAYS || !process.hasFocus())) {
      log.error("Suppressing toast from package " + request.pkg() + " by user request.");
      return false;
    }
    if (design.get(Decision.BACKGROUND_BLOCK) != BackgroundBlock.NONE
        && request.text() == null
        && isBlockedFromCustom(process)) {
      logBlocked(request.pkg(), checksAgainAtTurn() ? " at time the toast was posted" : "");
      return false;
    }
    return true;
  }

  boolean hasRoom(Request request, ToastQueue queue) {
    if (request.isSystem() && design.has(Decision.CAP_EXEMPTS_SYSTEM)) {
      return true;
    }
    int held = queue.count(request.pkg());
    if (held < design.get(Decision.CAP)) {
      return true;
    }
    // The wording changed in the release that brought the quota.
    String verb = design.has(Decision.QUOTA) ? "queued " : "posted ";
    log.error(
        "Package has already "
            + verb
            + held
            + " toasts. Not showing more. Package="
            + request.pkg());
    return false;
  }

  boolean mayTakeTurn(ToastRecord record) {
    if (isMetered(record) && !quota.isWithinQuota(record.pkg)) {
      log.warn(
          "Package "
              + record.pkg
              + " is above allowed toast quota, the following toast was blocked and discarded: "
              + record);
      return false;
    }
    if (checksAgainAtTurn()
        && !record.system
        && !record.isText()
        && isBlockedFromCustom(record.process)) {
      logBlocked(record.pkg, " at the time of showing the toast");
      return false;
    }
    return true;
  }

  void noteTurn(ToastRecord record) {
    if (isMetered(record)) {
      quota.noteEvent(record.pkg);
    }
  }

  private boolean isMetered(ToastRecord record) {
    return design.has(Decision.QUOTA) && !record.process.hasFocus();
  }

  private boolean checksAgainAtTurn() {
    return design.get(Decision.BACKGROUND_BLOCK) == BackgroundBlock.ON_ENQUEUE_AND_TURN;
  }

  private static boolean isBlockedFromCustom(ProcessState process) {
    return !process.hasFocus() && process.info().target() >= BACKGROUND_BLOCK_API;
  }

  private void logBlocked(String pkg, String when) {
    log.warn(
        "Blocking custom toast from package "
            + pkg
            + " due to package not in the foreground"
            + when);
  }
}
