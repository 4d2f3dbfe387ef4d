package org.toastspec.conformance.internal.support;

import java.util.Locale;

/** Where long work says how far it has come. Any thread may call it. */
public interface Progress {
  Progress SILENT = line -> {};

  void say(String line);

  /** A count with thousands marked, the same in every locale. */
  static String count(long n) {
    return String.format(Locale.ROOT, "%,d", n);
  }
}
