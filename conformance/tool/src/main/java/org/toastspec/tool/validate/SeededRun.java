package org.toastspec.tool.validate;

import static org.toastspec.conformance.driver.Cast.AppSpec.NO_GUARD;
import static org.toastspec.conformance.driver.Cast.AppSpec.SAFE_HANDLER;
import static org.toastspec.conformance.driver.Cast.AppSpec.SAFE_WINDOW_MANAGER;
import static org.toastspec.conformance.driver.Cast.DialogSpec.ACTIVITY;
import static org.toastspec.conformance.driver.Cast.DialogSpec.APPLICATION;
import static org.toastspec.conformance.driver.Cast.DialogSpec.SYSTEM;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.internal.support.Jobs;
import org.toastspec.conformance.internal.support.ToolException;
import org.toastspec.conformance.internal.trace.TraceHeader;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;
import org.toastspec.device.Guard;

/**
 * One run on real threads. The seed picks the cast and what each app's thread tries, with its
 * stalls and deaths. How the threads then interleave is up to the machine.
 */
public final class SeededRun {
  /** A short toast's turn lasts a real millisecond: about as long as a few steps. */
  private static final int SPEED_UP = 2000;

  private static final int LONGEST_PAUSE_NANOS = 400_000;
  private static final int MOVES_PER_APP = 12;
  private static final int LONGEST_WAIT = 2500;
  private static final int LONGEST_STALL = 9000;

  private static final List<String> APPS = List.of("mail", "chat", "maps");
  private static final List<Integer> TARGETS =
      List.of(25, 29, 29, Designs.NEWEST_API, Designs.NEWEST_API);
  private static final List<String> GUARDS =
      List.of(NO_GUARD, NO_GUARD, NO_GUARD, SAFE_HANDLER, SAFE_WINDOW_MANAGER);
  private static final List<String> DIALOGS =
      List.of(ACTIVITY, ACTIVITY, ACTIVITY, SYSTEM, APPLICATION);

  /** How often an app tries each thing, relative to the others. */
  private static final List<Action.Kind> MOVES =
      Stream.of(Action.Kind.values())
          .flatMap(kind -> Collections.nCopies(weightOf(kind), kind).stream())
          .toList();

  private final SplittableRandom random;
  private final Cast cast = new Cast(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
  private final List<List<Move>> scripts = new ArrayList<>();

  /** Wait, perhaps stall the app's looper, and try an action. Times are the phone's. */
  private record Move(String app, int after, int stall, Action action) {}

  private SeededRun(long seed) {
    random = new SplittableRandom(seed);
    APPS.forEach(this::addApp);
  }

  public static Recording record(Design design, long seed, Set<Guard> guards) {
    SeededRun run = new SeededRun(seed);
    try (RunRecorder recorder =
        new RunRecorder(
            new TraceHeader(design, run.cast), SPEED_UP, guards, (step, point) -> dawdle())) {
      Jobs.map(run.scripts, run.scripts.size(), script -> play(script, recorder));
      recorder.phone().awaitQuiet();
      return recorder.finish("Seed " + seed + " on real threads");
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  private static boolean play(List<Move> script, RunRecorder recorder) {
    try {
      for (Move move : script) {
        recorder.phone().sleep(move.after());
        recorder.stall(move.app(), move.stall());
        recorder.attempt(move.action());
      }
      return true;
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  private static ToolException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new ToolException("interrupted", cause);
  }

  /** Left alone, a step is over in microseconds, and would hardly ever meet another. */
  private static void dawdle() {
    if (ThreadLocalRandom.current().nextInt(3) == 0) {
      LockSupport.parkNanos(ThreadLocalRandom.current().nextInt(LONGEST_PAUSE_NANOS));
    }
  }

  private void addApp(String app) {
    cast.apps()
        .put(
            app,
            new Cast.AppSpec(
                anyOf(TARGETS), oneIn(8), oneIn(15), oneIn(30), oneIn(6), oneIn(2), anyOf(GUARDS)));
    List<String> toasts =
        IntStream.rangeClosed(1, oneIn(6) ? 8 : 2).mapToObj(n -> app + n).toList();
    toasts.forEach(toast -> cast.toasts().put(toast, new Cast.ToastSpec(app, oneIn(3), oneIn(4))));
    cast.dialogs().put(dialogOf(app), new Cast.DialogSpec(app, anyOf(DIALOGS)));
    List<Move> script = new ArrayList<>();
    while (script.size() < MOVES_PER_APP) {
      int after = oneIn(2) ? 0 : random.nextInt(LONGEST_WAIT);
      int stall = oneIn(8) ? random.nextInt(LONGEST_STALL) : 0;
      script.add(new Move(app, after, stall, action(app, toasts)));
    }
    scripts.add(script);
  }

  private Action action(String app, List<String> toasts) {
    Action.Kind kind = anyOf(MOVES);
    return switch (kind.subject()) {
      case TOAST ->
          new Action(kind, anyOf(toasts), kind == Action.Kind.SET_DURATION ? random.nextInt(2) : 0);
      case DIALOG -> Action.of(kind, dialogOf(app));
      default -> Action.of(kind, app);
    };
  }

  private static int weightOf(Action.Kind kind) {
    return switch (kind) {
      case SHOW -> 44;
      case CANCEL -> 14;
      case LOSE_FOCUS -> 6;
      case SET_DURATION, DISMISS_DIALOG, GAIN_FOCUS -> 4;
      case KILL, EXCEED_QUOTA, RESTORE_QUOTA -> 3;
      case BYPASS_SHOW, BYPASS_HIDE, SHOW_DIALOG -> 2;
      case QUIT, FINISH_ACTIVITY -> 1;
      default -> 0;
    };
  }

  private static String dialogOf(String app) {
    return app + "Dialog";
  }

  private boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }

  private <T> T anyOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
