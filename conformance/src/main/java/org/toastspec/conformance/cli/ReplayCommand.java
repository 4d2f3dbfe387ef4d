package org.toastspec.conformance.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.toastspec.conformance.backend.Backend;
import org.toastspec.conformance.replay.Divergence;
import org.toastspec.conformance.replay.TraceReplay;
import org.toastspec.conformance.report.ReplayReport;
import org.toastspec.conformance.report.TraceReport;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.trace.Itf;
import org.toastspec.conformance.trace.Trace;
import org.toastspec.conformance.verdict.Conformed;
import org.toastspec.conformance.verdict.Variants;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code toastspec replay}. */
@Command(name = "replay", description = "Replay one trace on an implementation, step by step.")
final class ReplayCommand extends Subcommand {
  @Parameters(paramLabel = "FILE.itf.json", description = "The trace, or - for standard input.")
  private Path file = Path.of("-");

  @Mixin private final DriverOption driver = new DriverOption();
  @Mixin private final FormatOption format = new FormatOption();

  @Override
  public Integer call() {
    Trace trace = Itf.read(file);
    Backend backend = driver.backend(progress());
    Optional<Divergence> divergence =
        TraceReplay.run(trace, backend.open(trace.design()), step -> {});
    if (format.isJson()) {
      int agreed =
          divergence
              .map(found -> Math.max(0, found.trace().actions().size() - 1))
              .orElse(trace.actions().size());
      out()
          .println(
              ReplayReport.json(
                      List.of(
                          new Conformed(
                              trace.design(),
                              backend.name(),
                              trace.actions().size(),
                              agreed,
                              0,
                              divergence.stream().toList(),
                              false)))
                  .toPrettyString());
      divergence.ifPresent(
          found -> err().print(ReplayReport.divergence(found, backend.name(), Spec.bundled())));
    } else if (divergence.isPresent()) {
      out().print(ReplayReport.divergence(divergence.get(), backend.name(), Spec.bundled()));
    } else {
      out().print(trace.description() + "\n" + TraceReport.story(trace));
      out()
          .println(
              "The "
                  + backend.name()
                  + " driver agrees with all "
                  + trace.actions().size()
                  + " steps on "
                  + Variants.describe(trace.design())
                  + ".");
    }
    return divergence.isPresent() ? Main.CHECK_FAILED : Main.OK;
  }
}
