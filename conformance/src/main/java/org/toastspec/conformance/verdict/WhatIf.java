package org.toastspec.conformance.verdict;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toastspec.design.Design;

/** A design's verdicts before and after some of its decisions were changed. */
public record WhatIf(Checked before, Checked after) {
  /** One property's two verdicts. */
  public record Change(Verdict before, Verdict after) {
    public boolean isChange() {
      return before.outcome() != after.outcome() || forOldTargets(before) != forOldTargets(after);
    }

    private static Outcome forOldTargets(Verdict verdict) {
      return verdict.oldTarget() == null ? verdict.outcome() : verdict.oldTarget().outcome();
    }
  }

  /** Checks each design beside the variant at the same place in the other list. */
  public static List<WhatIf> check(Checker checker, List<Design> designs, List<Design> variants) {
    Map<Design, Checked> checked =
        checker
            .check(Stream.concat(variants.stream(), designs.stream()).distinct().toList())
            .stream()
            .collect(Collectors.toMap(Checked::design, one -> one));
    return IntStream.range(0, designs.size())
        .mapToObj(
            i ->
                new WhatIf(
                    Objects.requireNonNull(checked.get(designs.get(i))),
                    Objects.requireNonNull(checked.get(variants.get(i)))))
        .toList();
  }

  /** Every property, changed or not. */
  public List<Change> properties() {
    return after.verdicts().stream()
        .map(verdict -> new Change(before.verdict(verdict.property()).orElseThrow(), verdict))
        .toList();
  }
}
