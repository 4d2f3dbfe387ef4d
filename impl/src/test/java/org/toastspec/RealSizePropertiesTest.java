package org.toastspec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.state.Action;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.state.Transformer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toastspec.app.Toast;
import org.toastspec.design.Choices;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;
import org.toastspec.device.App;
import org.toastspec.device.VirtualPhone;
import org.toastspec.os.AppInfo;
import org.toastspec.os.Monitor;
import org.toastspec.server.NotificationManagerService;

/** Hundreds of calls by many apps, against the real caps: sizes that TLC cannot reach. */
class RealSizePropertiesTest {
  private static final int APPS = 8;
  private static final int CALLS = 400;

  /** A phone, and what its apps are owed. */
  static final class World implements Monitor {
    final Design design;
    final VirtualPhone phone;
    final List<App> apps = new ArrayList<>();
    final Map<String, Toast> toasts = new HashMap<>();
    final Set<String> owed = new HashSet<>();
    int crashes;

    World(Design design) {
      this.design = design;
      phone = new VirtualPhone(design, this);
      for (int i = 0; i < APPS; i++) {
        apps.add(
            phone.launch(
                new AppInfo(
                    "app" + i, List.of(25, 29, 37).get(i % 3), i == 7, i == 6, false, false)));
      }
    }

    void show(int app, int number) {
      String name = app + "/" + number;
      if (apps.get(app).process().isAlive()) {
        boolean queued = queue().stream().anyMatch(entry -> entry.toast().equals(name));
        if (!queued) {
          owed.add(name);
        }
        toasts.computeIfAbsent(name, unseen -> make(apps.get(app), name, number % 2)).show();
      }
    }

    private Toast make(App app, String name, int duration) {
      Toast toast = Toast.makeText(app.context(), app.looper(), name, duration);
      toast.addCallback(
          new Toast.Callback() {
            @Override
            public void onToastFailed() {
              owed.remove(name);
            }
          });
      return toast;
    }

    void cancel(int app, int number) {
      Toast toast = toasts.get(app + "/" + number);
      if (toast != null && apps.get(app).process().isAlive()) {
        owed.remove(app + "/" + number);
        toast.cancel();
      }
    }

    /** Only the system runs: every app is stalled. */
    void stall(int millis) {
      phone
          .nextTimer()
          .filter(timer -> timer.left() <= millis)
          .ifPresent(
              timer -> {
                phone.elapse(Math.max(0, timer.left()));
                timer.fire();
              });
    }

    void dispatch(int app) {
      phone
          .binder()
          .oldest(process -> process == apps.get(app).process())
          .ifPresent(phone.binder()::deliver);
      if (!apps.get(app).looper().isIdle()) {
        apps.get(app).looper().dispatchMessage();
      }
    }

    List<NotificationManagerService.Entry> queue() {
      return phone.phone().notifications().dump();
    }

    long held(App app) {
      return queue().stream()
          .filter(entry -> entry.pkg().equals(app.context().getPackageName()))
          .count();
    }

    @Override
    public void saw(Moment moment, String toast) {
      if (moment == Moment.ADDED) {
        owed.remove(toast);
      }
    }

    @Override
    public void crashed(String packageName, RuntimeException exception) {
      crashes++;
    }
  }

  @Property(tries = 60, seed = "1")
  void everyDesignKeepsItsQueueInOrderAndInBoundsAndDrainsIt(
      @ForAll("anyDesign") ActionChain<World> chain) {
    World world = chain.withInvariant(RealSizePropertiesTest::queueIsSound).run();
    world.phone.runFor(100_000_000);
    assertEquals(List.of(), world.queue());
  }

  @Property(tries = 40, seed = "2")
  void theReferenceShowsOneAtATimeAndLosesAndLeaksNothing(
      @ForAll("reference") ActionChain<World> chain) {
    World world =
        chain
            .withInvariant(
                now -> {
                  assertTrue(
                      now.phone.screen().size() <= 1, () -> "on screen: " + now.phone.screen());
                  assertEquals(0, now.crashes);
                })
            .run();
    world.phone.runFor(100_000_000);
    world.owed.removeIf(name -> !world.apps.get(name.charAt(0) - '0').process().isAlive());
    assertEquals(Set.of(), world.owed);
    assertEquals(List.of(), world.phone.screen());
    assertEquals(List.of(), world.phone.phone().windowManager().dumpTokens());
    assertFalse(world.apps.stream().anyMatch(app -> app.process().isImportant()));
  }

  @ParameterizedTest
  @CsvSource({"4.4, 50", "8.0, 50", "8.1, 1", "10, 25", "12, 5"})
  void aFloodStopsAtTheRealCap(String design, int cap) {
    World world = new World(Designs.named(design));
    IntStream.range(0, 500).forEach(number -> world.show(1, number));
    assertEquals(cap, world.queue().size());
  }

  private static void queueIsSound(World world) {
    for (App app : world.apps) {
      boolean system = app.process().info().system();
      boolean takesOver = !system && world.design.get(Decision.TAKEOVER) != Choices.Takeover.NONE;
      if (!system || !world.design.has(Decision.CAP_EXEMPTS_SYSTEM)) {
        assertTrue(world.held(app) <= (takesOver ? 1 : world.design.get(Decision.CAP)));
      }
    }
    List<Integer> ids =
        world.queue().stream()
            .filter(entry -> !entry.pkg().equals("app7"))
            .map(NotificationManagerService.Entry::id)
            .toList();
    assertEquals(ids.stream().sorted().toList(), ids);
  }

  @Provide
  Arbitrary<ActionChain<World>> anyDesign() {
    return Arbitraries.of(Designs.all()).flatMap(RealSizePropertiesTest::chains);
  }

  @Provide
  Arbitrary<ActionChain<World>> reference() {
    return chains(Designs.REFERENCE);
  }

  private static Arbitrary<ActionChain<World>> chains(Design design) {
    return ActionChain.startWith(() -> new World(design))
        .withAction(30, step("show", (world, pick) -> world.show(pick.app, pick.number % 4)))
        .withAction(
            2,
            step(
                "flood",
                (world, pick) ->
                    IntStream.range(0, pick.number).forEach(n -> world.show(pick.app, n))))
        .withAction(10, step("cancel", (world, pick) -> world.cancel(pick.app, pick.number % 4)))
        .withAction(40, step("dispatch", (world, pick) -> world.dispatch(pick.app)))
        .withAction(20, step("stall", (world, pick) -> world.stall(pick.number * 100)))
        .withAction(10, step("run", (world, pick) -> world.phone.runFor(pick.number * 100L)))
        .withAction(2, step("background", (world, pick) -> world.apps.get(pick.app).loseFocus()))
        .withAction(1, step("kill", (world, pick) -> world.apps.get(pick.app).kill()))
        .withMaxTransformations(CALLS);
  }

  private record Pick(int app, int number) {}

  private static Action.Independent<World> step(String name, BiConsumer<World, Pick> effect) {
    return () ->
        Combinators.combine(
                Arbitraries.integers().between(0, APPS - 1), Arbitraries.integers().between(0, 80))
            .as(Pick::new)
            .map(
                pick -> Transformer.mutate(name + " " + pick, world -> effect.accept(world, pick)));
  }
}
