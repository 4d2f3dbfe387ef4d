package org.toastspec.tool.scenario.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Counts the toasts that came to grief for each cause, and names the first few. */
final class Explanations {
  private static final int MOST_NAMED = 3;

  private final Map<FailureCause, Result.Explanation> found = new LinkedHashMap<>();

  /** A toast counts once for a cause. */
  void explain(ToastHistory toast, FailureCause why, long at) {
    long bit = 1L << why.ordinal();
    if ((toast.explained & bit) == 0) {
      toast.explained |= bit;
      tell(why, toast.name, at);
    }
  }

  void tell(FailureCause why, String name, long at) {
    Result.Explanation old = found.getOrDefault(why, new Result.Explanation(why, at, List.of(), 0));
    List<String> names =
        Stream.concat(old.names().stream(), Stream.of(name)).limit(MOST_NAMED).toList();
    found.put(why, new Result.Explanation(why, Math.min(at, old.at()), names, old.count() + 1));
  }

  List<Result.Explanation> byTime() {
    return found.values().stream().sorted(Comparator.comparing(Result.Explanation::at)).toList();
  }
}
