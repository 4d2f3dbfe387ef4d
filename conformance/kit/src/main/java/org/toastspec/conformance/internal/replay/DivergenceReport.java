package org.toastspec.conformance.internal.replay;

import java.nio.file.Path;
import org.toastspec.conformance.internal.spec.Spec;
import org.toastspec.conformance.internal.support.Checksums;
import org.toastspec.conformance.internal.support.DesignText;
import org.toastspec.conformance.internal.support.Folders;
import org.toastspec.conformance.internal.tlc.Tlc;
import org.toastspec.conformance.internal.trace.Itf;
import org.toastspec.conformance.internal.trace.Trace;
import org.toastspec.conformance.internal.trace.TraceReport;

/** A divergence in words. */
public final class DivergenceReport {
  private DivergenceReport() {}

  /** The trace, the fields that differ, and where the spec defines the action. */
  public static String text(Divergence divergence, String driver, Spec spec) {
    Trace trace = divergence.trace();
    StringBuilder text = new StringBuilder("The " + driver + " driver diverges from the spec on ");
    text.append(DesignText.describe(trace.design()) + ", at step " + trace.actions().size());
    text.append(":\n" + TraceReport.story(trace));
    for (Difference each : divergence.differences()) {
      text.append(each.field() + " differs:\n  spec:   " + each.spec());
      text.append("\n  driver: " + each.driver() + "\n");
    }
    String action = divergence.action().name().toString();
    return text + action + " is defined at " + spec.locate(action) + "\n";
  }

  /** Saves the trace in the cache, and returns its file. */
  public static Path save(Divergence divergence, Tlc tlc) {
    String text = Itf.toText(divergence.trace());
    String name = divergence.trace().design().name() + "-" + Checksums.key(text).substring(0, 6);
    Path file = tlc.cache().folder().resolve("divergence-" + name + ".itf.json");
    Folders.write(file, text);
    return file;
  }
}
