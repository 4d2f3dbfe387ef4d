package org.toastspec.tool.explain;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toastspec.conformance.internal.device.Cause;
import org.toastspec.conformance.internal.support.DesignNames;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;
import org.toastspec.tool.explain.Candidates.Candidate;

/**
 * One possible cause of what a paste shows.
 *
 * @param symptom the one that counts most
 * @param on the releases that fit all the evidence
 * @param shownOn the release on which to run the scenario
 * @param isActivitysOwnWindow whether the window that was refused is no dialog, but the activity's
 * @param file the file in a zip that has the lines; empty if the paste is no zip
 * @param lines the numbers of the first few occurrences
 * @param quote the first of those lines, with nothing in it that could act on a terminal
 * @param packages those that the lines name, in order of first mention
 * @param notes what is in doubt, and what would settle it
 */
public record Diagnosis(
    Symptom symptom,
    List<Design> on,
    Design shownOn,
    boolean isActivitysOwnWindow,
    String file,
    List<Long> lines,
    long count,
    String quote,
    List<String> packages,
    List<String> notes) {
  public Cause cause() {
    return symptom.cause();
  }

  String why() {
    return isActivitysOwnWindow
        ? "This is not a toast, nor a dialog. Android was adding the activity's own window, and the"
            + " window manager did not accept the activity's token. The system may have given the"
            + " activity up while it was starting."
        : cause().why();
  }

  String advice() {
    return isActivitysOwnWindow
        ? "Look further up the system's log for why the activity was ended, and for slow work while"
            + " it starts."
        : cause().advice();
  }

  Optional<String> example() {
    return symptom.example().filter(name -> !isActivitysOwnWindow);
  }

  public boolean isHarmless() {
    return symptom.severity() == Symptom.Severity.NONE;
  }

  public static List<Diagnosis> of(String paste) {
    try {
      return of(new ByteArrayInputStream(paste.getBytes(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Every cause that fits a paste, the likeliest first. */
  public static List<Diagnosis> of(InputStream input) throws IOException {
    Paste paste = Paste.read(input);
    List<Candidate> fitting = new ArrayList<>();
    paste.incidents().forEach(incident -> fitting.addAll(candidatesOf(incident, paste)));
    Set<Design> inPassing = paste.releases().inPassing();
    // The sort is stable, so the readings of one incident keep their order.
    return fitting.stream()
        .filter(each -> !isSettled(each, fitting) && !isStackOfAnother(each, fitting))
        .sorted(
            Comparator.comparing((Candidate each) -> each.symptom().severity())
                .thenComparing(each -> !each.doubt().isEmpty())
                .thenComparingInt(each -> -each.incident().fullness())
                .thenComparingLong(each -> -each.incident().count())
                .thenComparing(each -> Collections.disjoint(each.releases(), inPassing)))
        .collect(
            Collectors.groupingBy(
                each -> each.symptom().cause(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(candidates -> merged(candidates, paste.releases().ofDevice(), inPassing))
        .toList();
  }

  /** The device's release chooses among an incident's causes, and never removes them all. */
  private static List<Candidate> candidatesOf(Incident incident, Paste paste) {
    List<Candidate> all =
        SymptomRules.of(incident, paste.mentionsToasts(), paste.speaksOfToastsOnEleven());
    if (all.stream().allMatch(each -> !each.doubt().isEmpty() && isRepeated(incident, paste))) {
      return List.of();
    }
    List<Candidate> onDevice =
        all.stream()
            .filter(each -> !Collections.disjoint(each.releases(), paste.releases().ofDevice()))
            .toList();
    List<Candidate> left = onDevice.isEmpty() ? all : onDevice;
    if (left.stream().anyMatch(Candidate::isUnknown)) {
      return left.subList(0, 1);
    }
    boolean isDecided = causesOf(left).size() == 1 && causesOf(all).size() > 1;
    return isDecided
        ? left.stream()
            .map(each -> new Candidate(each.symptom(), incident, "", each.framesOn()))
            .toList()
        : left;
  }

  private static Set<Cause> causesOf(List<Candidate> candidates) {
    return candidates.stream().map(each -> each.symptom().cause()).collect(Collectors.toSet());
  }

  /** A warning leaves a doubt that a fuller account of the same failure may settle. */
  private static boolean isSettled(Candidate candidate, List<Candidate> all) {
    return !candidate.doubt().isEmpty()
        && !candidate.incident().has(Phrase.CALLER)
        && candidate.incident().fullness() == 0
        && all.stream()
            .anyMatch(
                other ->
                    other.doubt().isEmpty()
                        && other.incident().fullness() > 0
                        && Set.of(Cause.TOKEN_EXPIRED, Cause.SYSTEMUI_STILL_HIDING)
                            .contains(other.symptom().cause()));
  }

  /** Crashlytics prints the crashed thread's frames apart from the exception and its message. */
  private static boolean isStackOfAnother(Candidate candidate, List<Candidate> all) {
    Incident stack = candidate.incident();
    if (!candidate.isUnknown() || !stack.has(Phrase.FRAME) || stack.hasMessage()) {
      return false;
    }
    List<Phrase> thrown = stack.phrasesOf(Phrase.Role.EXCEPTION);
    return all.stream()
        .filter(each -> !each.isUnknown())
        .map(Candidate::incident)
        .anyMatch(
            other ->
                other.has(Phrase.Role.EXCEPTION)
                    && other.phrases().containsAll(thrown)
                    && stack.phrases().containsAll(other.phrasesOf(Phrase.Role.FRAME)));
  }

  /** Whether it is a title or a summary of a report that the paste has in full. */
  private static boolean isRepeated(Incident brief, Paste paste) {
    if (brief.has(Phrase.CALLER) || brief.fullness() == 0) {
      return false;
    }
    List<Phrase> words =
        brief.phrases().stream().filter(each -> !each.is(Phrase.Role.MARK)).toList();
    return paste.incidents().stream()
        .anyMatch(
            other ->
                other.phrases().containsAll(words)
                    && (other.has(Phrase.CALLER)
                        || (other.has(Phrase.OTHER_REFUSAL) && !brief.has(Phrase.OTHER_REFUSAL))));
  }

  private static Diagnosis merged(
      List<Candidate> candidates, Set<Design> device, Set<Design> inPassing) {
    Candidate first = candidates.get(0);
    List<Design> stock = releasesOf(candidates);
    // The frames show what the device runs, even if its stock build would not print this.
    boolean framesDecide =
        !first.framesOn().isEmpty()
            && Collections.disjoint(first.framesOn(), stock)
            && Collections.disjoint(device, stock);
    List<Design> on = narrowed(framesDecide ? first.framesOn() : stock, device);
    List<Design> showing = narrowed(narrowed(first.symptom().releases(), on), inPassing);
    // Briefer accounts, and copies in a zip's other files, are of the same failures.
    List<Incident> counted =
        candidates.stream()
            .filter(each -> each.symptom().severity() == first.symptom().severity())
            .map(Candidate::incident)
            .filter(
                each ->
                    each.fullness() == first.incident().fullness()
                        && each.file().equals(first.incident().file()))
            .distinct()
            .sorted(Comparator.comparing(each -> each.lines().get(0)))
            .toList();
    return new Diagnosis(
        first.symptom(),
        on,
        showing.get(showing.size() - 1),
        first.isActivitysOwnWindow(),
        printable(first.incident().file()),
        counted.stream()
            .flatMap(each -> each.lines().stream())
            .sorted()
            .distinct()
            .limit(Incident.MOST_LINES)
            .toList(),
        counted.stream().mapToLong(Incident::count).sum(),
        printable(counted.get(0).quote()),
        candidates.stream()
            .flatMap(each -> each.incident().packages().entrySet().stream())
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .distinct()
            .limit(Incident.MOST_PACKAGES)
            .toList(),
        notesOn(first, stock, device));
  }

  private static List<Design> narrowed(List<Design> all, Collection<Design> wanted) {
    return Collections.disjoint(all, wanted) ? all : all.stream().filter(wanted::contains).toList();
  }

  private static String printable(String text) {
    return text.replaceAll("[\\p{C}\\p{Z}\\uFFFD]+", " ").strip();
  }

  /** The releases that fit every incident, or any of them if the paste is from several devices. */
  private static List<Design> releasesOf(List<Candidate> candidates) {
    Map<Incident, Set<Design>> byIncident = new HashMap<>();
    for (Candidate each : candidates) {
      byIncident
          .computeIfAbsent(each.incident(), unseen -> new HashSet<>())
          .addAll(each.releases());
    }
    List<Design> any =
        Designs.all().stream()
            .filter(design -> byIncident.values().stream().anyMatch(each -> each.contains(design)))
            .toList();
    List<Design> every =
        any.stream()
            .filter(design -> byIncident.values().stream().allMatch(each -> each.contains(design)))
            .toList();
    return every.isEmpty() ? any : every;
  }

  private static List<String> notesOn(Candidate first, List<Design> on, Set<Design> device) {
    String notStock =
        ", whose stock build does not print this. A vendor's build or a library's workaround may."
            + " Stock builds print it on "
            + DesignNames.ranges(first.symptom().releases())
            + ".";
    List<String> notes = new ArrayList<>();
    Stream.of(first.remark(), first.doubt()).filter(each -> !each.isEmpty()).forEach(notes::add);
    if (first.framesOn().isEmpty()) {
      notes.add("No stock release has all of these frames, so this may be a vendor's build.");
    } else if (Collections.disjoint(first.framesOn(), on)) {
      notes.add(
          "The frames are those of Android " + DesignNames.ranges(first.framesOn()) + notStock);
    }
    if (first.isUnknown()) {
      // Nothing is known of which builds print it.
      return notes;
    }
    if (!Collections.disjoint(on, device)) {
      notes.add("The paste names the release. This is printed on " + DesignNames.ranges(on) + ".");
    } else if (!device.isEmpty()) {
      notes.add(
          "The paste names Android "
              + DesignNames.ranges(Designs.all().stream().filter(device::contains).toList())
              + notStock);
    }
    return notes;
  }
}
