package org.toastspec.conformance.plain;

import java.util.stream.Collectors;
import org.toastspec.conformance.backend.Backend;
import org.toastspec.conformance.backend.Device;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;

/** The plain Java implementation. */
public final class JavaBackend implements Backend {
  @Override
  public String name() {
    return "java";
  }

  @Override
  public Device open(Design design) {
    return new JavaDriver(design);
  }

  @Override
  public String identity(Design design) {
    return Decision.all().stream()
        .map(decision -> design.get(decision).toString())
        .collect(Collectors.joining(","));
  }
}
