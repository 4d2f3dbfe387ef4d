package org.toastspec.android.internal.loader;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toastspec.conformance.internal.support.Folders;

/** Which of Android's code runs in one class loader: some sections of classes.txt. */
public enum ClassTable {
  TOASTS("service", "toast", "replay"),
  APP("service", "toast", "app"),
  /** A replay has an oracle in place of the rate limiter. */
  RATE_LIMITER("service", "limiter"),
  WMS("wms");

  final Pattern cut;
  final Pattern kept;
  final Pattern parent;
  final Pattern blank;
  private final Pattern real;
  private final Pattern stub;

  ClassTable(String... sections) {
    String name = "classes.txt";
    String file =
        Objects.requireNonNull(
            Folders.readBundled(ClassTable.class, "toastspec/android", name::equals).get(name));
    List<String> lines =
        Stream.of(file.split("\n\\[", -1))
            .filter(text -> Stream.of(sections).anyMatch(each -> text.startsWith(each + "]")))
            .flatMap(String::lines)
            .toList();
    real = patternOf("real", lines);
    stub = patternOf("stub", lines);
    cut = patternOf("cut", lines);
    kept = patternOf("kept", lines);
    parent = patternOf("parent", lines);
    blank = patternOf("blank", lines);
  }

  private static Pattern patternOf(String keyword, List<String> lines) {
    return Pattern.compile(
        lines.stream()
            .filter(line -> line.startsWith(keyword + " "))
            .map(line -> line.substring(keyword.length()).strip())
            .collect(Collectors.joining("|", "(", ")(\\$.*)?")));
  }

  /** Whether stubs give defaults here. See {@link LenientFramework}. */
  boolean isLenient() {
    return this == WMS;
  }

  /** Whether a class keeps its code. No default could stand for an enum's constant. */
  boolean isReal(FrameworkJar jar, String name) {
    return jar.isJdks(name)
        || (!stub.matcher(name).matches()
            && (real.matcher(name).matches()
                || (isLenient() && jar.outline(name).superName.equals("java/lang/Enum"))));
  }
}
