package org.toastspec.conformance.internal.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Starts child processes, and sees that none outlives this one. */
public final class ChildProcesses {
  private static final Map<Process, Runnable> STARTED = new HashMap<>();
  private static volatile boolean exiting;
  private static volatile boolean interrupted;

  /** The exit statuses of a JVM after SIGHUP, SIGINT and SIGTERM. */
  private static final Set<Integer> SIGNALLED = Set.of(129, 130, 143);

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(ChildProcesses::stopAll));
  }

  private ChildProcesses() {}

  /** The {@code java} command of the JDK that we run on. */
  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** Starts a child whose files are tidied away when this process ends. */
  public static synchronized Process start(ProcessBuilder builder, Runnable tidy)
      throws IOException {
    if (exiting) {
      throw new ToolException("interrupted");
    }
    Process child = builder.start();
    STARTED.put(child, tidy);
    return child;
  }

  /**
   * Ends a child that does not watch us itself, even after {@code kill -9}: a shell waits for our
   * end of a pipe to close.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the watcher.
  public static void endWithUs(Process child) {
    try {
      Process watcher = new ProcessBuilder("sh", "-c", "read -r line; kill " + child.pid()).start();
      child.onExit().thenRun(watcher::destroyForcibly);
    } catch (IOException noShell) {
      // On Windows the child is still ended by any exit that runs our hooks.
    }
  }

  /** Waits for a child. Ctrl-C reaches it too, perhaps first, and that is no failure of its own. */
  public static int await(Process child) {
    int status = child.onExit().join().exitValue();
    if (exiting || SIGNALLED.contains(status)) {
      interrupted = true;
      throw new ToolException("interrupted");
    }
    return status;
  }

  public static boolean wereInterrupted() {
    return exiting || interrupted;
  }

  private static synchronized void stopAll() {
    exiting = true;
    STARTED.forEach(
        (child, tidy) -> {
          if (child.isAlive()) {
            child.descendants().forEach(ProcessHandle::destroyForcibly);
          }
          child.destroyForcibly().onExit().join();
          tidy.run();
        });
  }
}
