package org.toastspec.conformance.spec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toastspec.conformance.support.BadInputException;
import org.toastspec.conformance.support.Folders;

/** The files of the spec: the bundled ones, or a reviewer's edited copy. */
public final class Spec {
  /** All from the keyword to the next definition or the module's end, comments included. */
  private static final Pattern IMPORT =
      Pattern.compile("(?s)\\b(?:EXTENDS|INSTANCE)\\b(.*?)(?:==|$)");

  private final String root;
  private final SortedMap<String, String> files;
  private final List<Definition> definitions = new ArrayList<>();

  private Spec(String root, SortedMap<String, String> files) {
    this.root = root;
    this.files = Collections.unmodifiableSortedMap(files);
    files.forEach(
        (path, text) ->
            definitions.addAll(path.endsWith(".tla") ? Definition.allIn(path, text) : List.of()));
  }

  public static Spec bundled() {
    return new Spec("spec", Folders.readBundled("toastspec/spec", Spec::belongs));
  }

  /** Reads a copy of the spec folder. */
  public static Spec at(Path folder) {
    for (String needed : List.of("Toast.tla", "models/MCSafety.tla")) {
      if (!Files.isRegularFile(folder.resolve(needed))) {
        throw new BadInputException(
            folder + " is not a copy of the spec folder: it has no " + needed);
      }
    }
    try {
      return new Spec(folder.toString(), Folders.read(folder.toRealPath(), Spec::belongs));
    } catch (IOException e) {
      throw new BadInputException("cannot read " + folder + ": " + e, e);
    }
  }

  private static boolean belongs(String path) {
    return path.matches("(models/(violations/)?)?[^/]+\\.(tla|cfg|txt)");
  }

  /** Each file's text, by its path in the spec folder. */
  public SortedMap<String, String> files() {
    return files;
  }

  public String file(String path) {
    String text = files.get(path);
    if (text == null) {
      throw new BadInputException(root + " has no " + path);
    }
    return text;
  }

  /** Each module's text, by its name. */
  public SortedMap<String, String> modules() {
    SortedMap<String, String> modules = new TreeMap<>();
    files.forEach(
        (path, text) -> {
          if (path.endsWith(".tla")) {
            modules.put(path.replaceAll(".*/|\\.tla$", ""), text);
          }
        });
    return modules;
  }

  /** The modules that a root module needs, directly or not, by name. It errs on the large side. */
  public SortedMap<String, String> modulesUsedBy(String rootModule) {
    SortedMap<String, String> all = modules();
    SortedMap<String, String> used = new TreeMap<>();
    Deque<String> unread = new ArrayDeque<>(List.of(rootModule));
    while (!unread.isEmpty()) {
      for (Matcher clause = IMPORT.matcher(unread.pop()); clause.find(); ) {
        for (String name : clause.group(1).split("\\W+", -1)) {
          String text = all.get(name);
          if (text != null && used.put(name, text) == null) {
            unread.push(text);
          }
        }
      }
    }
    return used;
  }

  /** Every top-level definition, by file and line. */
  public List<Definition> definitions() {
    return Collections.unmodifiableList(definitions);
  }

  public Optional<Definition> definition(String name) {
    return definitions.stream().filter(definition -> definition.name().equals(name)).findFirst();
  }

  /** Where a name is defined, as {@code spec/App.tla:70}. */
  public String locate(String name) {
    return definition(name)
        .map(found -> root + "/" + found.file() + ":" + found.line())
        .orElse(root);
  }
}
