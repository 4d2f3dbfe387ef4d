package org.toastspec.conformance.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.support.Progress;
import org.toastspec.conformance.tlc.Tlc;
import org.toastspec.conformance.verdict.Models;
import picocli.CommandLine;

/** What every command has: somewhere to print, and an exit status. */
abstract class Subcommand implements Callable<Integer> {
  @CommandLine.Spec
  private CommandLine.Model.CommandSpec command = CommandLine.Model.CommandSpec.create();

  /** Standard output: the result, and nothing else. */
  PrintWriter out() {
    return command.commandLine().getOut();
  }

  PrintWriter err() {
    return command.commandLine().getErr();
  }

  Progress progress() {
    return err()::println;
  }

  Models models(Spec spec) {
    return new Models(new Tlc(spec, progress()));
  }
}
