package org.toastspec.conformance.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.toastspec.conformance.backend.Backend;
import org.toastspec.conformance.plain.JavaBackend;
import org.toastspec.conformance.report.DesignNames;
import org.toastspec.conformance.report.Mermaid;
import org.toastspec.conformance.scenario.Scenario;
import org.toastspec.conformance.scenario.play.Recorder;
import org.toastspec.conformance.scenario.play.Runner;
import org.toastspec.conformance.scenario.print.JsonResults;
import org.toastspec.conformance.scenario.print.SideBySide;
import org.toastspec.conformance.scenario.print.Story;
import org.toastspec.conformance.scenario.text.Examples;
import org.toastspec.conformance.scenario.text.Parser;
import org.toastspec.conformance.support.BadInputException;
import org.toastspec.conformance.trace.Itf;
import org.toastspec.conformance.trace.Trace;
import org.toastspec.conformance.verdict.Variants;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code toastspec run}. */
@Command(
    name = "run",
    description = "Play scenarios: type what an app did, and see what each release does.")
final class RunCommand extends Subcommand {
  private enum Format {
    TEXT,
    JSON,
    MERMAID,
    ITF
  }

  @Parameters(paramLabel = "FILE", description = "A scenario, or - for standard input.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--example",
      paramLabel = "NAME",
      description = "A bundled scenario. See: toastspec examples")
  private List<String> examples = new ArrayList<>();

  @Mixin private final OnOption on = new OnOption();
  @Mixin private final DriverOption driver = new DriverOption();

  @Option(
      names = "--set",
      paramLabel = "DECISION=VALUE",
      description = "Play it on a design that never shipped. See: toastspec decisions")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text (the default) or json; for one scenario on one design also mermaid or itf.")
  private Format format = Format.TEXT;

  @Override
  public Integer call() throws IOException {
    List<Design> asked =
        on.designs().stream().map(design -> Variants.apply(design, settings)).toList();
    List<Scenario> scenarios = scenarios();
    boolean isTrace = format == Format.MERMAID || format == Format.ITF;
    if (isTrace && (scenarios.size() > 1 || asked.size() > 1)) {
      throw new BadInputException(
          "--format "
              + Decision.spell(format)
              + " shows one run; give one scenario, and one design as in --on 14");
    }
    Backend backend = driver.backend(progress());
    List<Design> designs = runnable(asked, backend);
    Runner runner = new Runner(backend, progress());
    if (isTrace) {
      Design design = designs.get(0);
      Trace trace = Recorder.record(scenarios.get(0), design, backend.open(design));
      out().print(format == Format.ITF ? Itf.toText(trace) : Mermaid.of(trace));
    } else if (format == Format.JSON) {
      JsonResults.write(scenarios, designs, runner, out());
    } else {
      String gap = "";
      for (Scenario scenario : scenarios) {
        out().print(gap);
        out()
            .print(
                designs.size() == 1
                    ? Story.tell(scenario, designs.get(0), runner)
                    : SideBySide.compare(scenario, designs, runner));
        out().flush();
        gap = "\n";
      }
      out().print(DesignNames.sourceOnlyNote(designs));
    }
    return Main.OK;
  }

  /** All are read before any is played, so that a mistake in the last costs no wait. */
  private List<Scenario> scenarios() {
    if (files.isEmpty() && examples.isEmpty()) {
      throw new BadInputException(
          "name a scenario file, - for standard input, or --example NAME; see: toastspec examples");
    }
    if (Collections.frequency(files, Path.of("-")) > 1) {
      throw new BadInputException("standard input can be read only once");
    }
    return Stream.concat(
            files.stream().map(Parser::read),
            examples.stream().map(name -> new Examples().scenario(name)))
        .toList();
  }

  private List<Design> runnable(List<Design> asked, Backend backend) {
    if (!settings.isEmpty() && !(backend instanceof JavaBackend)) {
      throw new BadInputException(
          "--set needs the java driver, as a release's bytecode cannot be changed");
    }
    List<Design> designs = DriverOption.runnable(backend, asked);
    for (Design design : asked) {
      backend
          .whyNotRun(design)
          .ifPresent(why -> err().println(design.name() + " is not run: " + why));
    }
    backend.prepare(designs);
    return designs;
  }
}
