package org.toastspec.conformance.threads;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.backend.Journal;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.plain.JournalMonitor;
import org.toastspec.conformance.plain.Stage;
import org.toastspec.conformance.plain.StateReader;
import org.toastspec.conformance.trace.Heading;
import org.toastspec.conformance.validate.Fact;
import org.toastspec.conformance.validate.Recording;
import org.toastspec.design.Decision;
import org.toastspec.device.App;
import org.toastspec.device.Guard;
import org.toastspec.device.ManualQuota;
import org.toastspec.device.ThreadedPhone;
import org.toastspec.device.Watcher;
import org.toastspec.os.Clock;
import org.toastspec.os.Message;
import org.toastspec.os.Monitor;
import org.toastspec.os.Transaction;

/**
 * A cast on a phone with real threads, whose every step is written down.
 *
 * <p>It adds no lock of its own. A step's stamps come from one counter, and of the state it reads
 * only what the locks that the step holds anyway keep still.
 */
public final class Recorder implements AutoCloseable {
  private static final ThreadLocal<@Nullable Action> STEP = new ThreadLocal<>();
  private static final ThreadLocal<Journal> JOURNAL = ThreadLocal.withInitial(Journal::new);

  private final Heading heading;
  private final boolean fullyGuarded;
  private final Pause pause;
  private final ThreadedPhone phone;
  private final Stage stage;
  private final StateReader reader;
  private final AtomicLong stamps = new AtomicLong();
  private final Collection<Recording.Entry> steps = new ConcurrentLinkedQueue<>();

  /** A chance to hold a thread up within a step, so that other threads get into the gap. */
  public interface Pause {
    /**
     * Called on the step's thread.
     *
     * @param point {@code ready} to begin, {@code begin}, {@code end}, {@code sent}, {@code log},
     *     or an event just seen
     */
    void at(Action step, String point);
  }

  public Recorder(Heading heading, int speedUp, Set<Guard> guards, Pause pause) {
    this.heading = heading;
    this.fullyGuarded = guards.size() == Guard.values().length;
    this.pause = pause;
    JournalMonitor monitor = new JournalMonitor(JOURNAL::get);
    ManualQuota quota = monitor.newQuota();
    phone =
        new ThreadedPhone(
            heading.design(),
            new Pausing(monitor),
            new ThreadedPhone.Options(speedUp, guards, quota, new Steps()));
    stage = new Stage(heading.cast(), phone.phone(), phone::launch, quota, monitor);
    reader = new StateReader(stage, phone::inTransit, phone::timers);
  }

  /** Takes a step of the environment's on the calling thread, if it is possible just then. */
  public void attempt(Action action) {
    String owner = ownerOf(action);
    Runnable step =
        () -> {
          if (stage.allows(action)) {
            record(action, null, () -> stage.perform(action));
          }
        };
    switch (action.name()) {
      case KILL, LOSE_FOCUS, GAIN_FOCUS, FINISH_ACTIVITY, QUIT, EXCEED_QUOTA, RESTORE_QUOTA ->
          phone.befall(stage.app(owner), step);
      default -> phone.call(stage.app(owner), step);
    }
  }

  public void stall(String app, long millis) {
    phone.stall(stage.app(app), millis);
  }

  public ThreadedPhone phone() {
    return phone;
  }

  /** Stops the phone, and gives all that happened with the whole of the final state. */
  public Recording finish(String description) {
    close();
    return new Recording(
        heading,
        description,
        steps.stream().sorted(Comparator.comparingLong(Recording.Entry::end)).toList(),
        Fact.all(reader.read()));
  }

  @Override
  public void close() {
    phone.close();
  }

  private void record(Action action, State.@Nullable Call message, Runnable step) {
    List<Event> events = JOURNAL.get().beginStep();
    STEP.set(action);
    pauseAt("ready");
    long begin = stamps.incrementAndGet();
    pauseAt("begin");
    step.run();
    long end = stamps.incrementAndGet();
    STEP.remove();
    List<Fact> facts = new ArrayList<>(List.of(Fact.events(events)));
    if (message != null) {
      facts.add(Fact.message(message));
    }
    if (fullyGuarded) {
      readState(facts);
    }
    steps.add(new Recording.Entry(action, begin, end, facts));
    pause.at(action, "end");
  }

  private void readState(List<Fact> facts) {
    for (String app : heading.cast().apps().keySet()) {
      if (Thread.holdsLock(stage.app(app).process())) {
        facts.add(new Fact("process", app, reader.process(app)));
        facts.add(new Fact("looper", app, reader.looper(app)));
        heading
            .cast()
            .toasts()
            .forEach(
                (toast, spec) -> {
                  if (spec.app().equals(app)) {
                    facts.add(new Fact("client", toast, reader.client(toast)));
                  }
                });
      }
    }
    if (Thread.holdsLock(phone.phone().notifications())) {
      facts.addAll(
          List.of(
              Fact.of("queue", reader.queue()),
              Fact.of("timers", reader.timers()),
              Fact.of("important", reader.important()),
              Fact.of("overQuota", reader.overQuota()),
              Fact.of("tokens", reader.tokens()),
              Fact.of("systemUi", reader.systemUi())));
    }
  }

  private String ownerOf(Action action) {
    return switch (action.name()) {
      case SHOW, CANCEL, SET_DURATION, BYPASS_SHOW, BYPASS_HIDE ->
          heading.cast().toast(action.on()).app();
      case SHOW_DIALOG, DISMISS_DIALOG -> heading.cast().dialog(action.on()).app();
      default -> action.on();
    };
  }

  private void pauseAt(String point) {
    Action step = STEP.get();
    if (step != null) {
      pause.at(step, point);
    }
  }

  /** Names the phone's own steps as the spec does. */
  private final class Steps implements Watcher {
    @Override
    public void deliver(Transaction call, Runnable step) {
      String toast = call.target().name();
      record(
          Action.of(Action.Kind.DELIVER, toast),
          StateReader.call(call.what(), toast, call.token()),
          step);
    }

    @Override
    public void dispatchMessage(App app, Message message, Runnable step) {
      record(
          Action.of(Action.Kind.DISPATCH_MESSAGE, app.process().info().packageName()),
          StateReader.call(message),
          step);
    }

    @Override
    public void handleCommand(Message command, Runnable step) {
      State.Order order = StateReader.order(command);
      record(
          Action.of(Action.Kind.HANDLE_COMMAND, ""),
          new State.Call(order.what(), order.toast(), order.token()),
          step);
    }

    @Override
    public void fire(Clock.Alarm timer, Runnable step) {
      record(Stage.alarmOf(timer), null, step);
    }

    @Override
    public void sent(Transaction call) {
      pauseAt("sent");
    }
  }

  /** Pauses wherever the implementation reports something. */
  private final class Pausing implements Monitor {
    private final Monitor next;

    Pausing(Monitor next) {
      this.next = next;
    }

    @Override
    public void log(char level, String tag, String message) {
      next.log(level, tag, message);
      pauseAt("log");
    }

    @Override
    public void saw(Moment moment, String toast) {
      next.saw(moment, toast);
      pauseAt(Decision.spell(moment));
    }

    @Override
    public void crashed(String packageName, RuntimeException exception) {
      next.crashed(packageName, exception);
      pauseAt("crashed");
    }
  }
}
