package org.toastspec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toastspec.app.BadTokenException;
import org.toastspec.app.Toast;
import org.toastspec.app.WindowManagerGlobal;
import org.toastspec.design.Choices;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;
import org.toastspec.device.App;
import org.toastspec.device.ThreadedPhone;
import org.toastspec.os.AppInfo;
import org.toastspec.os.Monitor;
import org.toastspec.server.NotificationManagerService;

/** Many threads at once. Nothing here depends on how fast they run. */
class ThreadedStressTest {
  private static final int THREADS = 16;
  private static final int CALLS = 100_000;
  private static final int APPS = 8;
  private static final int TOASTS_PER_APP = 7;
  private static final int SPEED_UP = 20_000;
  private static final List<Integer> TARGETS = List.of(25, 29, Designs.NEWEST_API);

  private final Set<String> broken = ConcurrentHashMap.newKeySet();
  private final AtomicReferenceArray<Running> running = new AtomicReferenceArray<>(APPS);
  private final Map<String, Running> launched = new ConcurrentHashMap<>();
  private final AtomicInteger launches = new AtomicInteger();
  private final AtomicInteger calls = new AtomicInteger();
  private final AtomicInteger turns = new AtomicInteger();
  private Design design;
  private ThreadedPhone phone;

  private record Running(App app, List<Toast> toasts) {}

  @ParameterizedTest
  @ValueSource(strings = {"7.1", "9", "17", "reference"})
  @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void sixteenThreadsMakeAHundredThousandCallsWhileAppsDie(String on) throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    design = Designs.named(on);
    phone = new ThreadedPhone(design, new Invariants(), SPEED_UP);
    ExecutorService callers = Executors.newFixedThreadPool(THREADS);
    try {
      IntStream.range(0, APPS).forEach(slot -> running.set(slot, launch()));
      for (Future<Void> caller :
          callers.invokeAll(IntStream.range(0, THREADS).mapToObj(this::caller).toList())) {
        caller.get();
      }
      phone.awaitQuiet();
      assertFalse(phoneThreadsSince(before).isEmpty());
    } finally {
      callers.shutdownNow();
      phone.close();
    }

    assertEquals(List.of(), phoneThreadsSince(before));
    assertEquals(Set.of(), broken);
    assertEquals(CALLS, calls.get());
    assertTrue(
        turns.get() > 0 && launches.get() > 10 * APPS, turns + " turns, " + launches + " launches");
    assertEquals(List.of(), phone.phone().notifications().dump());
    if (isReference()) {
      assertEquals(List.of(), phone.phone().windowManager().dump());
      assertEquals(List.of(), phone.phone().windowManager().dumpTokens());
      launched.values().forEach(ThreadedStressTest::assertHoldsNothing);
    }
  }

  private static void assertHoldsNothing(Running one) {
    assertFalse(one.app.process().isImportant());
    for (Toast toast : one.app.process().isAlive() ? one.toasts : List.<Toast>of()) {
      assertFalse(toast.dump().view());
      assertEquals(
          WindowManagerGlobal.Registration.NONE, one.app.views().registrationOf(toast.getView()));
    }
  }

  private static List<String> phoneThreadsSince(Set<Thread> before) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> !before.contains(thread))
        .map(Thread::getName)
        .filter(name -> name.matches("binder .*|looper .*|.* clock"))
        .toList();
  }

  private boolean isReference() {
    return design.equals(Designs.REFERENCE);
  }

  private Running launch() {
    int number = launches.incrementAndGet();
    App app = phone.launch(AppInfo.of("app" + number, TARGETS.get(number % TARGETS.size())));
    Running one =
        new Running(
            app,
            IntStream.range(0, TOASTS_PER_APP)
                .mapToObj(n -> Toast.makeText(app.context(), app.looper(), number + "." + n, n % 2))
                .toList());
    launched.put(app.context().getPackageName(), one);
    return one;
  }

  /** Every thread calls into every app. Only a call that reaches a live app counts. */
  private Callable<Void> caller(int seed) {
    return () -> {
      Random random = new Random(seed);
      AtomicInteger made = new AtomicInteger();
      while (made.get() < CALLS / THREADS) {
        Running one = aliveIn(random.nextInt(APPS));
        Toast toast = one.toasts.get(random.nextInt(TOASTS_PER_APP));
        Runnable call = random.nextInt(3) == 0 ? toast::cancel : toast::show;
        phone.call(
            one.app,
            () -> {
              made.incrementAndGet();
              calls.incrementAndGet();
              call.run();
            });
        mishap(one.app, random.nextInt(300));
      }
      return null;
    };
  }

  private synchronized Running aliveIn(int slot) {
    if (!running.get(slot).app.process().isAlive()) {
      running.set(slot, launch());
    }
    return running.get(slot);
  }

  private void mishap(App app, int dice) throws InterruptedException {
    switch (dice) {
      case 0 -> phone.befall(app, app::kill);
      case 1 -> phone.befall(app, app::loseFocus);
      case 2, 3 -> phone.call(app, () -> phone.befall(app, app::gainFocus));
      case 4 -> phone.stall(app, 5000);
      default -> phone.sleep(dice < 30 ? 20_000 : 0); // Or the loopers would hardly get a turn.
    }
  }

  /** Each check runs under the lock of the service that reported the moment. */
  private final class Invariants implements Monitor {
    @Override
    public void saw(Moment moment, String toast) {
      if (moment == Moment.ARMED) {
        turns.incrementAndGet();
        checkQueue(phone.phone().notifications().dump());
      } else if (moment == Moment.ADDED && isReference()) {
        check("AtMostOneShowing", phone.phone().windowManager().dump().size() == 1);
      }
    }

    @Override
    public void crashed(String packageName, RuntimeException exception) {
      check("NoCrash", !isReference());
      check(
          "an exception of the spec's: " + exception,
          exception instanceof BadTokenException
              || exception.toString().contains("has already been added"));
    }

    private void checkQueue(List<NotificationManagerService.Entry> queue) {
      List<Integer> ids = queue.stream().map(NotificationManagerService.Entry::id).toList();
      check("FifoOrder", ids.equals(ids.stream().sorted().distinct().toList()));
      int cap =
          design.get(Decision.TAKEOVER) == Choices.Takeover.NONE ? design.get(Decision.CAP) : 1;
      Map<String, Long> held =
          queue.stream()
              .collect(
                  Collectors.groupingBy(
                      NotificationManagerService.Entry::pkg, Collectors.counting()));
      check("QueueBounded", held.values().stream().allMatch(count -> count <= cap));
      if (isReference()) {
        launched.forEach(
            (pkg, one) ->
                check(
                    "KeptAliveWhileQueued",
                    one.app.process().isImportant()
                        == (held.containsKey(pkg) && one.toasts.get(0).getView() != null)));
      }
    }

    private void check(String property, boolean holds) {
      if (!holds) {
        broken.add(property);
      }
    }
  }
}
