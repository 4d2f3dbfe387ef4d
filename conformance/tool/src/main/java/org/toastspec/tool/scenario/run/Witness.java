package org.toastspec.tool.scenario.run;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.internal.device.ScenarioDriver;
import org.toastspec.conformance.internal.support.DesignText;
import org.toastspec.conformance.internal.support.Json;
import org.toastspec.conformance.internal.trace.ItfValues;
import org.toastspec.conformance.internal.trace.Trace;
import org.toastspec.design.Design;
import org.toastspec.tool.drivers.java.JavaDrivers;

/**
 * One way to break a property: a counterexample of TLC's, cut down to what it needs and played on a
 * clock.
 *
 * @param cast with every option that plays no part put back to its default
 * @param actions what is left of TLC's actions
 */
public record Witness(
    Design design, Property property, Cast cast, List<Action> actions, Needs needs, Result result) {
  /** An app that draws its own toasts on every release, and that no policy touches. */
  public static final Cast.AppSpec PLAIN_APP =
      new Cast.AppSpec(29, false, false, false, false, false, Cast.AppSpec.NO_GUARD);

  /**
   * The shortest witness of each cause and lateness among some counterexamples, the least late
   * first.
   */
  public static List<Witness> distinct(Property property, List<Trace> traces) {
    Map<List<Object>, Witness> shortest = new LinkedHashMap<>();
    traces.stream()
        .flatMap(
            trace ->
                leastLate(trace.design(), property, trace.cast(), trace.actions(), Needs.STALL)
                    .stream())
        .map(Witness::reduced)
        .sorted(
            Comparator.comparing(Witness::needs)
                .thenComparingLong(Witness::calls)
                .thenComparingInt(each -> each.actions.size()))
        .forEach(each -> shortest.putIfAbsent(List.of(each.needs, each.causes()), each));
    return shortest.values().stream()
        .filter(each -> shortest.values().stream().noneMatch(each::addsNothingTo))
        .toList();
  }

  private boolean addsNothingTo(Witness other) {
    return other.needs == needs
        && !other.causes().isEmpty()
        && !causes().equals(other.causes())
        && causes().containsAll(other.causes());
  }

  private long calls() {
    return actions.stream().filter(Witness::isCall).count();
  }

  private static boolean isCall(Action action) {
    return !action.name().isInternal() && action.name() != Action.Kind.ELAPSE;
  }

  private Set<FailureCause> causes() {
    return explanations().stream().map(Result.Explanation::why).collect(Collectors.toSet());
  }

  public List<Result.Explanation> explanations() {
    return result.explanations();
  }

  /** The steps up to the one that breaks the property. */
  public Trace trace() {
    ScenarioDriver device = new JavaDrivers().open(design);
    ResultBuilder builder = new ResultBuilder(design, cast);
    TraceRecorder recorder = new TraceRecorder(property.toString(), cast, device);
    Rehearsal.play(device, cast, actions, needs, builder.and(recorder));
    return recorder
        .trace(design, DesignText.describe(design) + " breaks " + property)
        .upTo(builder.stepsToBreak(property));
  }

  /** Empty if no clock lets these actions break the property. */
  private static Optional<Witness> leastLate(
      Design design, Property property, Cast cast, List<Action> actions, Needs most) {
    for (Needs needs : EnumSet.range(Needs.NOTHING, most)) {
      for (Cast ordered : inBothOrders(cast)) {
        ResultBuilder builder = new ResultBuilder(design, ordered);
        Rehearsal.play(new JavaDrivers().open(design), ordered, actions, needs, builder);
        Result result = builder.finish();
        if (result.violations().contains(property)) {
          return Optional.of(new Witness(design, property, ordered, actions, needs, result));
        }
      }
    }
    return Optional.empty();
  }

  /** Of two apps that each have a message, either may go first with neither being late. */
  private static List<Cast> inBothOrders(Cast cast) {
    if (cast.apps().size() < 2) {
      return List.of(cast);
    }
    TreeMap<String, Cast.AppSpec> apps = new TreeMap<>(cast.apps());
    return List.of(
        new Cast(apps, cast.toasts(), cast.dialogs()),
        new Cast(apps.descendingMap(), cast.toasts(), cast.dialogs()));
  }

  private Witness reduced() {
    Shrinker<Witness, Action> shrinker =
        new Shrinker<>(this, Witness::actions, (best, fewer) -> best.asGood(cast, fewer));
    shrinker.dropEach(action -> !action.name().isInternal() || action.name().isAlarm());
    Witness best = shrinker.best();
    for (String app : new TreeSet<>(cast.apps().keySet())) {
      for (String option : ItfValues.fields(PLAIN_APP).keySet()) {
        Map<String, Cast.AppSpec> apps = new TreeMap<>(best.cast.apps());
        apps.put(app, reset(best.cast.app(app), option, PLAIN_APP));
        best = best.orWith(new Cast(apps, best.cast.toasts(), cast.dialogs()));
      }
    }
    for (String toast : new TreeSet<>(cast.toasts().keySet())) {
      for (String option : List.of("isLong", "custom")) {
        Map<String, Cast.ToastSpec> toasts = new TreeMap<>(best.cast.toasts());
        toasts.put(
            toast, reset(best.cast.toast(toast), option, new Cast.ToastSpec("", false, false)));
        best = best.orWith(new Cast(best.cast.apps(), toasts, cast.dialogs()));
      }
    }
    return best;
  }

  private Witness orWith(Cast simpler) {
    return simpler.equals(cast) ? this : asGood(simpler, actions).orElse(this);
  }

  /** A simpler witness is no better if it breaks the property for another reason. */
  private Optional<Witness> asGood(Cast simpler, List<Action> fewer) {
    return leastLate(design, property, simpler, fewer, needs)
        .filter(other -> causes().containsAll(other.causes()));
  }

  @SuppressWarnings("unchecked") // The class of a T.
  private static <T extends Record> T reset(T member, String option, T plain) {
    Map<String, Object> options = new HashMap<>(ItfValues.fields(member));
    options.put(option, Objects.requireNonNull(ItfValues.fields(plain).get(option)));
    return Json.MAPPER.convertValue(options, (Class<T>) member.getClass());
  }
}
