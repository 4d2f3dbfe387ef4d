package org.toastspec.conformance.scenario.play;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Collects times on the screen. Touching spans of one name merge, and empty ones drop out. */
final class Spans {
  private final List<Result.Span> spans = new ArrayList<>();

  /** For each name on the screen, the place of its span in the list. */
  private final Map<String, Integer> open = new HashMap<>();

  /** The same for those that left at the present instant, and may yet come back. */
  private Map<String, Integer> justClosed = new HashMap<>();

  private long closedAt;

  Set<String> showing() {
    return open.keySet();
  }

  void begin(String name, long at) {
    Integer place = at == closedAt ? justClosed.remove(name) : null;
    if (place == null) {
      open.put(name, spans.size());
      spans.add(new Result.Span(name, at, Result.Span.FOR_EVER));
    } else {
      open.put(name, place);
      endAt(place, Result.Span.FOR_EVER);
    }
  }

  void end(String name, long at) {
    if (at != closedAt) {
      justClosed = new HashMap<>();
      closedAt = at;
    }
    int place = Objects.requireNonNull(open.remove(name), name);
    justClosed.put(name, place);
    endAt(place, at);
  }

  private void endAt(int place, long to) {
    Result.Span span = spans.get(place);
    spans.set(place, new Result.Span(span.name(), span.from(), to));
  }

  List<Result.Span> finish() {
    spans.removeIf(span -> span.from() == span.to());
    spans.sort(Comparator.comparingLong(Result.Span::from).thenComparing(Result.Span::name));
    return spans;
  }
}
