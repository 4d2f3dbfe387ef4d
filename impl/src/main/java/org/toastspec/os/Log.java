package org.toastspec.os;

/** Writes lines to logcat under one tag. */
public record Log(Monitor monitor, String tag) {
  public void info(String line) {
    monitor.log('I', tag, line);
  }

  public void warn(String line) {
    monitor.log('W', tag, line);
  }

  public void error(String line) {
    monitor.log('E', tag, line);
  }
}
