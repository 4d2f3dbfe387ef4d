package org.toastspec.tool.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toastspec.conformance.internal.support.Folders;

/**
 * A method of the Java implementation, as its source has it.
 *
 * @param name as {@code Toast.show}
 * @param file its path from the root of the repository
 * @param line where its text begins, Javadoc included
 */
record JavaMethod(String name, String file, int line, String text) {
  private static final String ROOT = "impl/src/main/java/";
  private static final SortedMap<String, String> SOURCES =
      Folders.readBundled(JavaMethod.class, "toastspec/impl", path -> path.endsWith(".java"));

  /** A timeout that takes two steps is the clock's and then the service's. */
  private static final Map<String, String> HALVES =
      Map.of("FireTimeout", "fire", "HandleFiredTimeout", "handleTimeout");

  /**
   * Of several methods with one name, the action is the one that an app calls on its Toast; failing
   * that, the protocol's rather than the test device's; failing that, the longest.
   */
  private static final Comparator<JavaMethod> LIKELIEST =
      Comparator.<JavaMethod, Boolean>comparing(method -> method.name.startsWith("Toast."))
          .thenComparing(method -> !method.file.contains("/device/"))
          .thenComparingInt(method -> method.text.length());

  /** The method of a spec action, which has the action's name with a small first letter. */
  static Optional<JavaMethod> of(String action) {
    String name =
        HALVES.getOrDefault(action, Character.toLowerCase(action.charAt(0)) + action.substring(1));
    // The formatter indents a top-level class's members by two, which marks where a method ends.
    Pattern declaration =
        Pattern.compile(
            "(?m)^(?:  /\\*\\*.*\n(?:   \\*.*\n)*)?(?:  @.*\n)*  \\w[\\w.<>@ ]* "
                + Pattern.quote(name)
                + "\\([^;{]*\\{\n(?s:.*?)^  }$");
    List<JavaMethod> found = new ArrayList<>();
    SOURCES.forEach(
        (path, source) -> {
          for (Matcher each = declaration.matcher(source); source.contains(name) && each.find(); ) {
            int line = (int) source.substring(0, each.start()).lines().count() + 1;
            String qualified = path.replaceAll(".*/|java$", "") + name;
            found.add(new JavaMethod(qualified, ROOT + path, line, each.group().stripIndent()));
          }
        });
    return found.stream().max(LIKELIEST);
  }
}
