package org.toastspec.os;

/** A process as the system's services see it. */
public final class ProcessState {
  private final AppInfo info;
  private volatile boolean alive = true;
  private volatile boolean focused;
  private volatile boolean important;

  public ProcessState(AppInfo info, boolean focused) {
    this.info = info;
    this.focused = focused;
  }

  public AppInfo info() {
    return info;
  }

  public boolean isAlive() {
    return alive;
  }

  public void die() {
    alive = false;
    focused = false;
  }

  public boolean hasFocus() {
    return focused;
  }

  public void setFocused(boolean focused) {
    this.focused = focused;
  }

  /** Whether the system has been asked to keep this process alive for a toast. */
  public boolean isImportant() {
    return important;
  }

  public void setImportant(boolean important) {
    this.important = important;
  }
}
