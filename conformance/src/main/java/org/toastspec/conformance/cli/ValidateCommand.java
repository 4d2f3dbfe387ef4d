package org.toastspec.conformance.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.List;
import org.toastspec.conformance.report.ValidationReport;
import org.toastspec.conformance.tlc.Tlc;
import org.toastspec.conformance.validate.Recording;
import org.toastspec.conformance.validate.RunFile;
import org.toastspec.conformance.validate.Validation;
import org.toastspec.conformance.validate.Validator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code toastspec validate}. */
@Command(
    name = "validate",
    description = "Have TLC check that recorded runs are behaviours of the spec.")
final class ValidateCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A recorded run or an ITF trace, or - for standard input.")
  private List<Path> files = List.of();

  @Mixin private final SpecOption spec = new SpecOption();
  @Mixin private final FormatOption format = new FormatOption();

  @Override
  public Integer call() {
    List<Recording> runs = files.stream().map(RunFile::read).toList();
    Tlc tlc = new Tlc(spec.spec(), progress());
    List<Validation> verdicts = new Validator(tlc).validate(runs);
    ArrayNode json = JsonNodeFactory.instance.arrayNode();
    for (int i = 0; i < verdicts.size(); i++) {
      String file = files.get(i).toString();
      json.add(ValidationReport.json(file, verdicts.get(i)));
      if (!format.isJson() && !verdicts.get(i).accepted()) {
        out().println(ValidationReport.rejection(file, verdicts.get(i), tlc.spec()));
      }
    }
    out().println(format.isJson() ? json.toPrettyString() : ValidationReport.summary(verdicts));
    return verdicts.stream().allMatch(Validation::accepted) ? Main.OK : Main.CHECK_FAILED;
  }
}
