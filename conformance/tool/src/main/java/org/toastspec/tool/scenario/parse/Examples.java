package org.toastspec.tool.scenario.parse;

import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toastspec.conformance.internal.support.BadInputException;
import org.toastspec.conformance.internal.support.Folders;

/** The scenarios that come with toastspec: the folder examples, as it is in the jar. */
public final class Examples {
  private final SortedMap<String, String> texts = new TreeMap<>();

  public Examples() {
    Folders.readBundled(Examples.class, "toastspec/examples", file -> file.endsWith(Parser.SUFFIX))
        .forEach((file, text) -> texts.put(file.replace(Parser.SUFFIX, ""), text));
  }

  public Set<String> names() {
    return texts.keySet();
  }

  public String text(String name) {
    String text = texts.get(name.toLowerCase(Locale.ROOT).replace(Parser.SUFFIX, ""));
    if (text == null) {
      String hint = Spelling.hint(name, names());
      throw new BadInputException(
          "there is no example called '"
              + name
              + "'"
              + (hint.isEmpty() ? "; 'toastspec examples' lists them" : hint));
    }
    return text;
  }

  /** What an example is about: its first line, which is a comment. */
  public String summary(String name) {
    return text(name).lines().findFirst().orElseThrow().substring(1).strip();
  }

  public Scenario scenario(String name) {
    return Parser.parse(name.toLowerCase(Locale.ROOT), text(name));
  }
}
