package org.toastspec.tool.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.internal.spec.Spec;
import picocli.CommandLine.Option;

/** The {@code --spec} option. */
final class SpecOption {
  @Option(
      names = "--spec",
      paramLabel = "DIR",
      description = "Use an edited copy of the spec folder.")
  private @Nullable Path folder;

  boolean isEdited() {
    return folder != null;
  }

  Spec spec() {
    return folder == null ? Spec.bundled() : Spec.at(folder);
  }
}
