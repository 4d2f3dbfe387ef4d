package org.toastspec.conformance.plain;

import java.util.List;
import java.util.stream.Stream;
import org.toastspec.conformance.backend.Journal;
import org.toastspec.design.Decision;
import org.toastspec.os.Monitor;

/** Writes what the Java implementation reports into a journal, in the spec's words. */
record JournalMonitor(Journal journal) implements Monitor {
  private static final List<String> MOMENTS =
      Stream.of(Moment.values()).map(Decision::spell).toList();

  @Override
  public void log(char level, String tag, String message) {
    journal.log(level, tag, message);
  }

  @Override
  public void saw(Moment moment, String toast) {
    journal.saw(MOMENTS.get(moment.ordinal()), toast);
  }

  @Override
  public void crashed(String packageName, RuntimeException exception) {
    String name = exception.getClass().getSimpleName();
    journal.log(
        'E', "AndroidRuntime", "FATAL EXCEPTION: main " + name + ": " + exception.getMessage());
    journal.saw(name, packageName);
  }
}
