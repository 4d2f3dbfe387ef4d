package org.toastspec.tool.check;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toastspec.conformance.internal.model.Outcome;
import org.toastspec.design.Design;

/** A design's verdicts before and after some of its decisions were changed. */
public record WhatIf(CheckResult before, CheckResult after) {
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
    List<Design> all = Stream.concat(variants.stream(), designs.stream()).distinct().toList();
    List<CheckResult> results = checker.check(all);
    IntFunction<CheckResult> before = i -> results.get(all.indexOf(designs.get(i)));
    return IntStream.range(0, designs.size())
        .mapToObj(i -> new WhatIf(before.apply(i), results.get(all.indexOf(variants.get(i)))))
        .toList();
  }

  /** Every property, changed or not. */
  public List<Change> properties() {
    return after.verdicts().stream()
        .map(verdict -> new Change(before.verdict(verdict.property()).orElseThrow(), verdict))
        .toList();
  }
}
