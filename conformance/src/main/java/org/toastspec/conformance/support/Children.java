package org.toastspec.conformance.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Starts child processes, and sees that none outlives this one. */
public final class Children {
  private static final Set<Process> RUNNING = new HashSet<>();
  private static boolean exiting;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Children::stopAll));
  }

  private Children() {}

  /** The {@code java} command of the JDK that we run on. */
  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  public static synchronized Process start(ProcessBuilder builder) {
    if (exiting) {
      throw new ToolException("interrupted");
    }
    try {
      RUNNING.removeIf(process -> !process.isAlive());
      Process child = builder.start();
      RUNNING.add(child);
      return child;
    } catch (IOException e) {
      throw new ToolException(
          "cannot start " + builder.command().get(0) + ": " + e.getMessage(), e);
    }
  }

  private static synchronized void stopAll() {
    exiting = true;
    for (Process child : RUNNING) {
      child.descendants().forEach(ProcessHandle::destroyForcibly);
      child.destroyForcibly().onExit().join();
    }
  }
}
