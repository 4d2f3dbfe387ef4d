package org.toastspec.conformance.review;

import java.util.SortedMap;
import org.toastspec.conformance.support.Folders;
import org.toastspec.conformance.support.ToolException;

/** The page's HTML, styles and scripts, which lie among the resources. */
final class Assets {
  private static final SortedMap<String, String> FILES =
      Folders.readBundled("toastspec/review", path -> true);

  private Assets() {}

  static String file(String path) {
    String text = FILES.get(path);
    if (text == null) {
      throw new ToolException("the review page has no file " + path);
    }
    return text;
  }
}
