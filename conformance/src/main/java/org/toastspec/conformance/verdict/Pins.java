package org.toastspec.conformance.verdict;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.toastspec.conformance.spec.Spec;
import org.toastspec.conformance.support.BadInputException;

/** The expected verdicts and state counts in spec/models/expected.txt. */
public final class Pins {
  public static final String FILE = "models/expected.txt";
  private static final String STATES = "states";
  private static final String HEADER =
      """
      # What TLC is expected to find. `make` compares each run with this; `make pin` rewrites it.
      # A line gives a design's distinct states, or the properties that do not simply hold
      # for the release, for old targets, or under a workaround.
      """;

  private final Map<String, String> pinned = new HashMap<>();

  /** A line that a run did not match. */
  public record Mismatch(String design, String subject, String expected, String found) {
    public boolean isStateCount() {
      return subject.equals(STATES);
    }

    @Override
    public String toString() {
      return design + " " + subject + ":\n  pinned: " + expected + "\n  found:  " + found;
    }
  }

  public Pins(Spec spec) {
    spec.file(FILE)
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .forEach(
            line -> {
              List<String> words = List.of(line.strip().split("\\s+"));
              if (words.size() < 3) {
                throw new BadInputException(FILE + ": cannot read the line '" + line + "'");
              }
              pinned.put(
                  words.get(0) + " " + words.get(1),
                  String.join(" ", words.subList(2, words.size())));
            });
  }

  public List<Mismatch> compare(Checked checked) {
    String design = checked.design().name();
    Map<String, String> found = lines(checked);
    Set<String> subjects = new LinkedHashSet<>(found.keySet());
    pinned.keySet().stream()
        .filter(key -> key.startsWith(design + " "))
        .forEach(key -> subjects.add(key.substring(design.length() + 1)));
    return subjects.stream()
        .map(
            subject ->
                new Mismatch(
                    design,
                    subject,
                    pinned.getOrDefault(design + " " + subject, "nothing"),
                    found.getOrDefault(subject, "nothing")))
        .filter(line -> !line.expected.equals(line.found))
        .toList();
  }

  /** The file that would make these runs pass. */
  public static String text(List<Checked> all) {
    StringBuilder text = new StringBuilder(HEADER);
    for (Checked checked : all) {
      text.append('\n');
      lines(checked)
          .forEach(
              (subject, line) ->
                  text.append(
                          String.format("%-9s %-17s %s", checked.design().name(), subject, line))
                      .append('\n'));
    }
    return text.toString();
  }

  private static Map<String, String> lines(Checked checked) {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put(
        STATES,
        checked.runs().stream()
            .map(run -> run.model() + "=" + run.result().output().distinct())
            .collect(Collectors.joining(" ")));
    lines.put(Checked.RELEASE, "");
    for (String subject : checked.subjects()) {
      Map<String, Finding> findings = checked.about(subject);
      // A workaround's small cast leaves many premises unmet; only two of those say anything.
      Predicate<Finding> telling =
          finding ->
              subject.equals(Checked.RELEASE)
                  ? !finding.property().equals(Checked.HOPE)
                  : finding.property().equals("AtMostOneShowing")
                      || (subject.equals("showAgain") && finding.property().equals(Checked.HOPE));
      lines.put(
          subject,
          "violated="
              + names(findings, Outcome.VIOLATED, finding -> true)
              + " not-applicable="
              + names(findings, Outcome.NOT_APPLICABLE, telling));
    }
    return lines;
  }

  private static String names(
      Map<String, Finding> findings, Outcome outcome, Predicate<Finding> wanted) {
    String names =
        findings.values().stream()
            .filter(finding -> finding.outcome() == outcome)
            .filter(wanted)
            .map(Finding::property)
            .collect(Collectors.joining(","));
    return names.isEmpty() ? "-" : names;
  }
}
