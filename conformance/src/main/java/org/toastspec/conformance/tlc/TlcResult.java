package org.toastspec.conformance.tlc;

import java.nio.file.Path;

/**
 * A finished run.
 *
 * @param folder where its files are kept; its path changes with anything that could change them
 */
public record TlcResult(TlcOutput output, Path folder) {
  static final String OUTPUT = "tlc.out";
  static final String GRAPH = "graph.bin";

  /** The exported state graph, if the job asked for one. */
  public Path graph() {
    return folder.resolve(GRAPH);
  }
}
