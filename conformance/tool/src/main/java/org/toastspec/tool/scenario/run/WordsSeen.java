package org.toastspec.tool.scenario.run;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Event;

/** Finds which of the words that an app set and showed were on the screen for some time. */
final class WordsSeen {
  private final Map<String, String> set = new HashMap<>();
  private final Map<String, String> onScreen = new HashMap<>();
  private final Map<Text, Boolean> seen = new LinkedHashMap<>();

  private record Text(String toast, String words) {}

  void sets(String toast, String words) {
    set.put(toast, words);
  }

  void reads(String toast, String words) {
    onScreen.put(toast, words);
  }

  void see(PlayedStep step) {
    String toast = step.action().on();
    if ((step.is(Action.Kind.SHOW) || step.is(Action.Kind.BYPASS_SHOW)) && set.containsKey(toast)) {
      seen.putIfAbsent(new Text(toast, set.get(toast)), false);
    } else if (step.is(Action.Kind.ELAPSE)) {
      noteTheScreen();
    }
    step.seen(Event.REMOVED).forEach(onScreen::remove);
  }

  private void noteTheScreen() {
    onScreen.forEach((toast, words) -> seen.put(new Text(toast, words), true));
  }

  List<Result.Words> finish() {
    noteTheScreen();
    return seen.entrySet().stream()
        .map(each -> new Result.Words(each.getKey().toast, each.getKey().words, each.getValue()))
        .toList();
  }
}
