package org.toastspec.conformance.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.toastspec.conformance.android.AndroidBackend;
import org.toastspec.conformance.backend.Backend;
import org.toastspec.conformance.plain.JavaBackend;
import org.toastspec.conformance.support.BadInputException;
import org.toastspec.conformance.support.Progress;
import org.toastspec.design.Design;
import picocli.CommandLine.Option;

/** The {@code --driver} option. */
final class DriverOption {
  private enum Choice {
    JAVA,
    ANDROID
  }

  @Option(
      names = "--driver",
      paramLabel = "DRIVER",
      description =
          "java (the default), or android: each release's own bytecode, which Maven downloads on"
              + " first use.")
  private Choice choice = Choice.JAVA;

  Backend backend(Progress progress) {
    return switch (choice) {
      case JAVA -> new JavaBackend();
      case ANDROID -> new AndroidBackend(progress);
    };
  }

  /** The designs that a backend can run. To run none is bad input, so that it cannot pass. */
  static List<Design> runnable(Backend backend, List<Design> designs) {
    List<Design> runnable =
        designs.stream().filter(design -> backend.whyNotRun(design).isEmpty()).toList();
    if (runnable.isEmpty()) {
      throw new BadInputException(
          "the "
              + backend.name()
              + " driver cannot run "
              + designs.stream()
                  .map(design -> design.name() + ": " + backend.whyNotRun(design).orElseThrow())
                  .collect(Collectors.joining("; nor ")));
    }
    return runnable;
  }
}
