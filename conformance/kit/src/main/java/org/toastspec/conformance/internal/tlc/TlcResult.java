package org.toastspec.conformance.internal.tlc;

import java.nio.file.Path;
import org.toastspec.conformance.internal.support.ToolException;

/**
 * A finished run.
 *
 * @param folder where its files are kept; its path changes with anything that could change them
 */
public record TlcResult(TlcOutput output, Path folder) {
  static final String OUTPUT = "tlc.out";
  static final String MODULE = "Run.tla";
  static final String GRAPH = "graph.bin";

  /** The exported state graph, if the job asked for one. */
  public Path graph() {
    return folder.resolve(GRAPH);
  }

  /** This result, of a job that was to reach every state unless it met a violation. */
  public TlcResult decided(TlcJob job) {
    if (!output.exhaustive() && output.violations().isEmpty()) {
      throw incomplete(job);
    }
    return this;
  }

  /** The failure of a job that was to reach every state, and did not. */
  public ToolException incomplete(TlcJob job) {
    return new ToolException(
        "TLC did not reach every state of " + job.title() + "; its output is in " + folder);
  }
}
