package org.toastspec.server;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toastspec.design.Choices.KillTimer;
import org.toastspec.design.Choices.Takeover;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.ipc.NotificationManager;
import org.toastspec.ipc.StatusBar;
import org.toastspec.ipc.WindowTokens;
import org.toastspec.os.Binder;
import org.toastspec.os.Clock;
import org.toastspec.os.Endpoint;
import org.toastspec.os.Logcat;
import org.toastspec.os.Monitor;
import org.toastspec.os.ProcessState;
import org.toastspec.os.Token;

/** Gives toasts their turns on the screen, one at a time, under one lock. */
public final class NotificationManagerService implements NotificationManager {
  private static final int KILL_TOKEN_DELAY = 11_000;

  private final Design design;
  private final Clock clock;
  private final WindowTokens windowTokens;
  private final Monitor monitor;
  private final Logcat log;
  private final Admission admission;
  private final Drawers drawers;
  private final Durations durations;
  private final ToastQueue queue = new ToastQueue();
  private int issued;

  /** A record, as {@link #dump} gives it. */
  public record Entry(int id, String pkg, String toast, int duration) {}

  public NotificationManagerService(
      Design design,
      Clock clock,
      Binder binder,
      WindowTokens windowTokens,
      StatusBar statusBar,
      Quota quota,
      Monitor monitor) {
    this.design = design;
    this.clock = clock;
    this.windowTokens = windowTokens;
    this.monitor = monitor;
    this.log = new Logcat(design, monitor);
    this.admission = new Admission(design, quota, log);
    this.drawers = new Drawers(design, binder, statusBar, log);
    this.durations = new Durations(design);
  }

  /** Sets the least time, in milliseconds, that the user wants to read a message. */
  public void setAccessibilityTimeout(int millis) {
    durations.setAccessibilityTimeout(millis);
    windowTokens.setAccessibilityTimeout(millis);
  }

  @Override
  public synchronized boolean enqueueToast(
      @Nullable String pkg, @Nullable Endpoint callback, @Nullable String text, int duration) {
    if (pkg == null || callback == null) {
      log.nullArgument(pkg, callback);
      return false;
    }
    Request request = new Request(pkg, callback, text, duration);
    if (!admission.mayEnqueue(request)) {
      return false;
    }
    boolean takesOver = design.get(Decision.TAKEOVER) != Takeover.NONE && !request.isSystem();
    ToastRecord existing =
        takesOver ? queue.find(record -> record.pkg.equals(pkg)) : queue.find(pkg, callback);
    if (existing != null) {
      updateRecord(existing, request);
      return true;
    }
    if (!admission.hasRoom(request, queue)) {
      return false;
    }
    addRecord(request);
    return true;
  }

  private void updateRecord(ToastRecord record, Request request) {
    if (design.get(Decision.TAKEOVER) == Takeover.HIDE_OLD) {
      drawers.hide(record);
    }
    record.callback = request.callback();
    record.duration = request.duration();
    if (record == queue.first() && design.has(Decision.RESHOW)) {
      showNextToast(false);
    }
  }

  private void addRecord(Request request) {
    issued++;
    Token token = design.hasTokens() ? new Token(issued) : null;
    if (token != null) {
      windowTokens.addWindowToken(token);
    }
    ToastRecord record = new ToastRecord(issued, request, token);
    if (record.system && design.has(Decision.SYSTEM_FIRST)) {
      queue.addAheadOfApps(record);
    } else {
      queue.addLast(record);
    }
    keepProcessAlive(record.process);
    if (record == queue.first()) {
      showNextToast(false);
    }
  }

  @Override
  public synchronized void cancelToast(@Nullable String pkg, @Nullable Endpoint callback) {
    log.cancelToast(pkg, callback);
    if (pkg == null || callback == null) {
      log.notCancelling(pkg, callback);
      return;
    }
    ToastRecord record = queue.find(pkg, callback);
    if (record == null) {
      log.alreadyCancelled(pkg, callback);
    } else {
      endRecord(record);
    }
  }

  @Override
  public synchronized void finishToken(String pkg, Endpoint callback) {
    ToastRecord record = queue.find(pkg, callback);
    if (record == null) {
      log.alreadyKilled(pkg, callback);
    } else {
      revokeToken(record);
    }
  }

  /**
   * Looks the toast up afresh, so on any release a cancelled showing's timeout can end a later one.
   */
  private synchronized void handleTimeout(ToastRecord timedOut) {
    ToastRecord record = queue.find(timedOut.pkg, timedOut.callback);
    if (record != null && (record == timedOut || !design.has(Decision.TIMEOUT_CHECKS_ID))) {
      endRecord(record);
    }
  }

  private synchronized void handleKillTokenTimeout(ToastRecord record) {
    revokeToken(record);
  }

  private void showNextToast(boolean afterText) {
    for (ToastRecord record = queue.first(); record != null; record = queue.first()) {
      if (admission.mayTakeTurn(record) && drawers.show(record)) {
        startTurn(record, afterText);
        return;
      }
      drop(record);
    }
  }

  private void startTurn(ToastRecord record, boolean afterText) {
    record.replaceTimeout(
        schedule(
            Clock.Kind.TIMEOUT,
            record,
            durations.of(record, afterText),
            () -> handleTimeout(record)));
    monitor.saw(Monitor.Moment.ARMED, record.callback.name());
    admission.noteTurn(record);
  }

  private void drop(ToastRecord record) {
    queue.remove(record);
    if (design.has(Decision.REVOKE_ON_DROP)) {
      revokeToken(record);
    }
    if (design.has(Decision.IMPORTANCE_ON_DROP)) {
      keepProcessAlive(record.process);
    }
    drawers.reportDropped(record);
  }

  private void endRecord(ToastRecord record) {
    boolean hadTurn = record == queue.first();
    drawers.hide(record);
    queue.remove(record);
    if (design.has(Decision.REVOKE_AT_END) && record.token != null) {
      windowTokens.removeWindowToken(record.token, !design.has(Decision.REVOKE_KEEPS_WINDOWS));
    }
    armKillTimer(record);
    keepProcessAlive(record.process);
    if (hadTurn || design.has(Decision.RESHOW)) {
      showNextToast(record.isText());
    }
  }

  private void armKillTimer(ToastRecord record) {
    KillTimer killTimer = design.get(Decision.KILL_TIMER);
    if (killTimer == KillTimer.REPLACES_TIMEOUT) {
      record.replaceTimeout(null);
    }
    if (killTimer != KillTimer.NONE) {
      schedule(
          Clock.Kind.KILL_TOKEN, record, KILL_TOKEN_DELAY, () -> handleKillTokenTimeout(record));
    }
  }

  private Clock.Alarm schedule(Clock.Kind kind, ToastRecord record, int delay, Runnable task) {
    return clock.schedule(new Clock.Purpose(kind, record.callback.name(), record.id), delay, task);
  }

  private void revokeToken(ToastRecord record) {
    if (record.token != null) {
      windowTokens.removeWindowToken(record.token);
    }
  }

  private void keepProcessAlive(ProcessState process) {
    boolean textCounts = design.has(Decision.TEXT_KEEPS_ALIVE);
    process.setImportant(
        queue.find(record -> record.process == process && (textCounts || !record.isText()))
            != null);
  }

  /** The queue, with the record that has its turn first. */
  public synchronized List<Entry> dump() {
    List<Entry> entries = new ArrayList<>();
    for (ToastRecord record : queue.records()) {
      entries.add(new Entry(record.id, record.pkg, record.callback.name(), record.duration));
    }
    return entries;
  }

  /** How many records were ever made. */
  public synchronized int issued() {
    return issued;
  }
}
