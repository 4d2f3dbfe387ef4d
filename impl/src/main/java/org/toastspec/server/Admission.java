package org.toastspec.server;

import org.toastspec.design.Choices.BackgroundBlock;
import org.toastspec.design.Choices.SuppressMuted;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.os.Logcat;
import org.toastspec.os.ProcessState;

/** Who may queue a toast, and who may take a turn. Each refusal is logged. */
final class Admission {
  private static final int BACKGROUND_BLOCK_API = 30;

  private final Design design;
  private final Quota quota;
  private final Logcat log;

  Admission(Design design, Quota quota, Logcat log) {
    this.design = design;
    this.quota = quota;
    this.log = log;
  }

  boolean mayEnqueue(Request request) {
    ProcessState process = request.process();
    if (process.info().muted()) {
      log.foundMuted(request.pkg());
    }
    if (request.isSystem()) {
      return true;
    }
    if (process.info().suspended() && design.has(Decision.SUPPRESS_SUSPENDED)) {
      log.suspended(request.pkg());
      return false;
    }
    if (process.info().muted()
        && (design.get(Decision.SUPPRESS_MUTED) == SuppressMuted.ALWAYS || !process.hasFocus())) {
      log.muted(request.pkg());
      return false;
    }
    if (design.get(Decision.BACKGROUND_BLOCK) != BackgroundBlock.NONE
        && request.text() == null
        && isBlockedFromCustom(process)) {
      log.blockedWhenPosted(request.pkg());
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
    log.overCap(request.pkg(), held);
    return false;
  }

  boolean mayTakeTurn(ToastRecord record) {
    if (isMetered(record) && !quota.isWithinQuota(record.pkg) && !isUnlimited(record)) {
      log.overQuota(record.pkg, record);
      return false;
    }
    if (design.get(Decision.BACKGROUND_BLOCK) == BackgroundBlock.ON_ENQUEUE_AND_TURN
        && !record.system
        && !record.isText()
        && isBlockedFromCustom(record.process)) {
      log.blockedAtTurn(record.pkg);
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

  private static boolean isBlockedFromCustom(ProcessState process) {
    return !process.hasFocus() && process.info().target() >= BACKGROUND_BLOCK_API;
  }

  private static boolean isUnlimited(ToastRecord record) {
    return record.process.info().unlimited() || record.pkg.equals(Request.PLATFORM);
  }
}
