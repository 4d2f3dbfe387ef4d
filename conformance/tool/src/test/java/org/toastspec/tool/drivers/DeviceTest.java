package org.toastspec.tool.drivers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toastspec.android.internal.AndroidDrivers;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.internal.device.DriverFactory;
import org.toastspec.conformance.internal.device.ScenarioDriver;
import org.toastspec.design.Designs;
import org.toastspec.server.Quota;
import org.toastspec.server.RateLimiter;
import org.toastspec.tool.Fixtures;
import org.toastspec.tool.drivers.java.JavaDriver;

/** What a replay of the graph does not look at, against the Java implementation. */
@Tag("android")
class DeviceTest {
  private static final DriverFactory ANDROID = new AndroidDrivers(System.err::println);
  private static final Cast CAST =
      new Cast(
          Map.of(
              "mail", new Cast.AppSpec(37, false, false, false, false, false, "none"),
              "chat", new Cast.AppSpec(25, false, false, false, true, false, "none")),
          Map.of(
              "saved", new Cast.ToastSpec("mail", false, false),
              "photo", new Cast.ToastSpec("mail", true, true),
              "ping", new Cast.ToastSpec("chat", false, false)),
          Map.of());

  /** Android's own limiter and ours, at and around the edges of every window. */
  @ParameterizedTest
  @ValueSource(strings = {"12", "13", "14", "15", "16", "17"})
  void theRealRateLimiterAgreesWithOurs(String release) {
    AtomicLong now = new AtomicLong();
    Quota real = open(release).newRateLimiter(now::get);
    Quota ours = new RateLimiter(now::get);
    Random random = new Random(1);
    Set<Boolean> answers = new HashSet<>();
    for (int i = 0; i < 20_000; i++) {
      now.addAndGet(
          random.nextInt(10) == 0 ? random.nextInt(3) - 1 + 1000 : 1000 * random.nextInt(3));
      String app = random.nextBoolean() ? "mail" : "chat";
      boolean allowed = real.isWithinQuota(app);
      assertEquals(allowed, ours.isWithinQuota(app), app + " at " + now);
      answers.add(allowed);
      if (allowed) {
        real.noteEvent(app);
        ours.noteEvent(app);
      }
    }
    assertEquals(Set.of(true, false), answers);
  }

  /** A long run, in which both devices must name the same next step. */
  @ParameterizedTest
  @ValueSource(strings = {"4.4", "8.0", "9", "12", "17"})
  void itRunsAgainstAClockAsTheJavaDriverDoes(String release) {
    ScenarioDriver android = open(release);
    ScenarioDriver java = new JavaDriver(Designs.named(release));
    Random random = new Random(2);
    for (int i = 0; i < 5000; i++) {
      if (i % 100 == 0) {
        android.reset(CAST);
        java.reset(CAST);
      }
      Action action = nextStep(java, random);
      assertEquals(
          Set.copyOf(java.perform(action)), Set.copyOf(android.perform(action)), "step " + i);
      assertEquals(java.observe(), android.observe(), "step " + i);
      assertEquals(java.probe().nextDeadline(true), android.probe().nextDeadline(true));
      assertEquals(
          java.probe().oldestDelivery(Set.of("chat")),
          android.probe().oldestDelivery(Set.of("chat")));
      assertEquals(java.probe().isIdle(), android.probe().isIdle());
    }
  }

  /** Android 14 holds a toast's view, callbacks and window manager weakly. */
  @Test
  void collectingGarbageChangesNothing() {
    ScenarioDriver device = open("14");
    device.reset(CAST);
    List<Event> seen = new ArrayList<>();
    Action dispatch = Action.of(Action.Kind.DISPATCH_MESSAGE, "mail");
    for (Action action :
        List.of(
            Action.of(Action.Kind.SHOW, "photo"),
            Action.of(Action.Kind.DELIVER, "photo"),
            dispatch,
            dispatch)) {
      seen.addAll(device.perform(action));
      System.gc();
    }
    assertEquals(
        List.of("armed", "added", "announced", "reportedShown", "onToastShown"),
        seen.stream().map(Event::what).toList());
  }

  private static ScenarioDriver open(String release) {
    assumeTrue(Fixtures.chosenDesigns().contains(Designs.named(release)));
    return ANDROID.open(Designs.named(release));
  }

  private static Action nextStep(ScenarioDriver device, Random random) {
    List<Action> choices = new ArrayList<>();
    device.probe().oldestDelivery(Set.of()).ifPresent(choices::add);
    device.pending().stream()
        .filter(action -> !action.name().isAlarm())
        .sorted(Comparator.comparing(Action::toString))
        .forEach(choices::add);
    choices.add(
        device
            .probe()
            .nextDeadline(true)
            .map(
                next ->
                    next.left() == 0
                        ? next.alarm()
                        : new Action(Action.Kind.ELAPSE, "", next.left()))
            .orElse(new Action(Action.Kind.ELAPSE, "", 1)));
    Action call =
        Action.of(
            random.nextInt(4) == 0 ? Action.Kind.CANCEL : Action.Kind.SHOW,
            List.of("saved", "photo", "ping").get(random.nextInt(3)));
    if (device.allows(call)) {
      choices.add(call);
    }
    return choices.get(random.nextInt(choices.size()));
  }
}
