package org.toastspec.conformance.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A top-level definition in a module.
 *
 * @param comment the prose just above it, on one line
 * @param text the definition itself
 */
public record Definition(String name, String file, int line, String comment, String text) {
  private static final Pattern OPENING =
      Pattern.compile("(?:LOCAL )?(\\w+)(?:\\([^)]*\\))? *==(?!=).*");

  static List<Definition> allIn(String file, String module) {
    List<String> lines = module.lines().toList();
    List<Definition> found = new ArrayList<>();
    for (int first = 0; first < lines.size(); first++) {
      Matcher opening = OPENING.matcher(lines.get(first));
      if (opening.matches()) {
        int end = first + 1;
        while (end < lines.size()
            && (lines.get(end).startsWith(" ") || lines.get(end).startsWith("\t"))) {
          end++;
        }
        found.add(
            new Definition(
                opening.group(1),
                file,
                first + 1,
                commentAbove(lines, first),
                String.join("\n", lines.subList(first, end))));
      }
    }
    return found;
  }

  private static String commentAbove(List<String> lines, int line) {
    int first = line;
    while (first > 0
        && (lines.get(first - 1).startsWith("(*") || lines.get(first - 1).startsWith("\\*"))) {
      first--;
    }
    return lines.subList(first, line).stream()
        .map(text -> text.replaceAll("^(\\(\\*+|\\\\\\*)|\\**\\)$", "").strip())
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
