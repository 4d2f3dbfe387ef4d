package org.toastspec.conformance.scenario.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.backend.Probe;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.report.Table;
import org.toastspec.conformance.scenario.Scenario;
import org.toastspec.conformance.scenario.Statement;
import org.toastspec.conformance.scenario.play.Move;
import org.toastspec.conformance.scenario.play.Onlooker;
import org.toastspec.conformance.scenario.play.Result;
import org.toastspec.conformance.scenario.play.Runner;
import org.toastspec.conformance.scenario.play.Why;
import org.toastspec.conformance.support.Progress;
import org.toastspec.conformance.verdict.Variants;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;

/** One scenario on one design: each step with what Android would log, and why it ended so. */
public final class Story implements Onlooker {
  private static final int MOST_STEPS = 2_000;

  private final Cast cast;
  private final List<Entry> entries = new ArrayList<>();
  private Map<Integer, String> records = Map.of();
  private Set<Integer> tokens = Set.of();
  private long steps;

  private Story(Cast cast) {
    this.cast = cast;
  }

  /** Plays a scenario, and tells it. */
  public static String tell(Scenario scenario, Design design, Runner runner) {
    Story story = new Story(scenario.cast());
    Result result = runner.judge(scenario, design, story);
    Chart chart = new Chart(Chart.shownIn(scenario), result);
    long axis = Chart.axisFor(chart.end());
    List<String> lines =
        new ArrayList<>(List.of(scenario.name() + " on " + Variants.describe(design), ""));
    lines.addAll(story.timeline());
    lines.add("");
    lines.add(Chart.axis(axis));
    lines.addAll(chart.lines(axis, Words.WIDTH));
    for (Result.Explanation explanation : result.explanations()) {
      lines.add("");
      lines.addAll(explain(explanation, design));
    }
    return String.join("\n", lines) + "\n";
  }

  @Override
  public void moved(Move move, Probe after) {
    if (move.action().name() != Action.Kind.ELAPSE && steps++ < MOST_STEPS) {
      entries.add(Entry.of(move, cast, changes(after)));
    }
  }

  @Override
  public void passed(long at, Statement statement, @Nullable String skipped) {
    if (steps++ < MOST_STEPS) {
      entries.add(Entry.of(at, statement, cast, skipped));
    }
  }

  /** What a step did to the queue and the tokens, which no event tells. */
  private List<String> changes(Probe after) {
    List<String> changes = new ArrayList<>();
    Map<Integer, String> gone = new TreeMap<>(records);
    records = new HashMap<>();
    for (State.Queued record : after.queue()) {
      records.put(record.id(), record.toast());
      String holder = gone.remove(record.id());
      if (!record.toast().equals(holder)) {
        changes.add(
            holder == null
                ? "it is queued as record " + record.id()
                : "it takes record " + record.id() + " from " + holder);
      }
    }
    gone.keySet().forEach(id -> changes.add("record " + id + " ends"));
    Set<Integer> revoked = new TreeSet<>(tokens);
    tokens = after.tokens();
    revoked.removeAll(tokens);
    revoked.forEach(token -> changes.add("token " + token + " is revoked"));
    return changes;
  }

  private List<String> timeline() {
    int margin =
        entries.stream().mapToInt(entry -> entry.party().length()).max().orElse(0)
            + entries.stream().mapToInt(entry -> Words.millis(entry.at()).length()).max().orElse(0);
    Table table = new Table(0);
    for (Entry entry : entries) {
      List<String> text =
          Words.wrap(entry.text(), Math.max(Words.WIDTH / 2, Words.WIDTH - margin - 4));
      table.add(Words.millis(entry.at()), entry.party(), text.get(0));
      text.stream().skip(1).forEach(more -> table.add("", "", more));
      // A log line stays whole, to be compared with a bug report's.
      entry.log().forEach(line -> table.add("", "", "| " + line));
    }
    List<String> lines = new ArrayList<>(table.toString().lines().toList());
    if (steps > MOST_STEPS) {
      lines.add(
          "... and "
              + Progress.count(steps - MOST_STEPS)
              + " more steps, which --format json lists");
    }
    return lines;
  }

  private static List<String> explain(Result.Explanation explanation, Design design) {
    Why why = explanation.why();
    return List.of(
        Words.some(explanation.names(), explanation.count())
            + " "
            + why.fate().of(explanation.count())
            + (explanation.count() == 1 ? " at " : ", the first at ")
            + Words.millis(explanation.at())
            + ".",
        "  " + why.sentence(),
        "  Decision: "
            + why.decision()
                .map(decision -> decision + "=" + Decision.spell(design.get(decision)))
                .orElse("none; it follows from what the app did"));
  }
}
