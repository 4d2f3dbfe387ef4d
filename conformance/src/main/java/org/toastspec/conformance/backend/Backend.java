package org.toastspec.conformance.backend;

import org.toastspec.design.Design;

/** A family of drivers, one for each design: what {@code --driver} chooses. */
public interface Backend {
  String name();

  Device open(Design design);

  /** Designs with equal identities run the very same code, and need only one replay. */
  String identity(Design design);
}
