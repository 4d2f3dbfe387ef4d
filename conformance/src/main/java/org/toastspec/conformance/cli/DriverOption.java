package org.toastspec.conformance.cli;

import org.toastspec.conformance.backend.Backend;
import org.toastspec.conformance.plain.JavaBackend;
import picocli.CommandLine.Option;

/** The {@code --driver} option. */
final class DriverOption {
  private enum Choice {
    JAVA
  }

  @Option(names = "--driver", paramLabel = "DRIVER", description = "java (the default).")
  private Choice choice = Choice.JAVA;

  Backend backend() {
    return switch (choice) {
      case JAVA -> new JavaBackend();
    };
  }
}
