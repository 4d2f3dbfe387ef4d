package example;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.driver.Deadline;
import org.toastspec.conformance.driver.Driver;
import org.toastspec.conformance.driver.Event;
import org.toastspec.conformance.driver.State;
import org.toastspec.conformance.driver.State.Call;
import org.toastspec.conformance.driver.State.Queued;

/** Android 4.4's toasts in one class, sharing no code with toastspec's own implementation. */
class KitKatDriver implements Driver {
  private static final class Toast {
    boolean isLong;
    boolean nextView;
    boolean view;
    String root = "none";
    final List<Call> transit = new ArrayList<>();
  }

  private static final class Process {
    boolean alive = true;
    boolean focused;
    boolean activity = true;
    boolean looping = true;
    final List<Call> looper = new ArrayList<>();
  }

  private final Map<String, Toast> toasts = new HashMap<>();
  private final Map<String, Process> apps = new HashMap<>();
  private final List<Queued> queue = new ArrayList<>();
  private final Map<State.Timer, Integer> timeLeft = new HashMap<>();
  private final Set<String> dialogs = new HashSet<>();
  private List<Event> events;
  private Cast cast;
  private int issued;

  @Override
  public void reset(Cast newCast) {
    cast = newCast;
    issued = 0;
    queue.clear();
    timeLeft.clear();
    dialogs.clear();
    toasts.clear();
    apps.clear();
    cast.toasts()
        .forEach(
            (name, spec) ->
                toasts.computeIfAbsent(name, unseen -> new Toast()).isLong = spec.isLong());
    cast.apps()
        .forEach(
            (name, spec) ->
                apps.computeIfAbsent(name, unseen -> new Process()).focused = !spec.background());
  }

  @Override
  public List<Event> perform(Action action) {
    events = new ArrayList<>();
    String on = action.on();
    switch (action.name()) {
      case SHOW -> show(on);
      case CANCEL -> {
        post("hide", on);
        end(on);
      }
      case SET_DURATION -> toasts.get(on).isLong = action.n() == 1;
      case BYPASS_SHOW -> {
        toasts.get(on).nextView = true;
        post("show", on);
      }
      case BYPASS_HIDE -> post("hide", on);
      case DELIVER -> post(toasts.get(on).transit.remove(0).what(), on);
      case DISPATCH_MESSAGE -> handle(apps.get(on).looper.remove(0));
      case HANDLE_TIMEOUT -> {
        timeLeft.keySet().removeIf(timer -> timer.id() == action.n());
        end(on);
      }
      case ELAPSE -> timeLeft.replaceAll((timer, left) -> left - action.n());
      case KILL -> kill(on);
      case LOSE_FOCUS, GAIN_FOCUS -> apps.get(on).focused = action.name() == Action.Kind.GAIN_FOCUS;
      case QUIT -> quit(on);
      case FINISH_ACTIVITY -> finishActivity(on);
      case SHOW_DIALOG -> showDialog(on);
      case DISMISS_DIALOG -> dialogs.remove(on);
      default -> throw new IllegalArgumentException("4.4 has no " + action);
    }
    return events;
  }

  /** Whether a package that holds so many records may have no more. */
  boolean isFull(long held) {
    return held >= 50;
  }

  private void show(String toast) {
    String app = owner(toast);
    toasts.get(toast).nextView = true;
    int place = placeOf(toast);
    boolean system = cast.app(app).system();
    if (!system && cast.app(app).muted()) {
      events.add(new Event("suppressed", app));
    } else if (place < 0
        && !system
        && isFull(queue.stream().filter(record -> owner(record.toast()).equals(app)).count())) {
      events.add(new Event("overCap", app));
    } else {
      if (place < 0) {
        queue.add(new Queued(++issued, toast, toasts.get(toast).isLong));
      } else {
        queue.set(place, new Queued(queue.get(place).id(), toast, toasts.get(toast).isLong));
      }
      if (placeOf(toast) == 0) {
        showFirst();
      }
    }
  }

  private void showFirst() {
    while (!queue.isEmpty() && !processOf(queue.get(0).toast()).alive) {
      events.add(new Event("appDied", owner(queue.remove(0).toast())));
    }
    if (!queue.isEmpty()) {
      Queued first = queue.get(0);
      int delay = first.isLong() ? 3500 : 2000;
      send("show", first.toast());
      timeLeft.keySet().removeIf(timer -> timer.id() == first.id());
      timeLeft.put(new State.Timer("timeout", first.toast(), first.id(), delay), delay);
      events.add(new Event("armed", first.toast()));
    }
  }

  private void end(String toast) {
    if (queue.removeIf(record -> record.toast().equals(toast))) {
      send("hide", toast);
      showFirst();
    }
  }

  private void handle(Call message) {
    String name = message.toast();
    Toast toast = toasts.get(name);
    if (message.what().equals("show") && toast.nextView && !toast.view) {
      removeWindow(name);
      toast.view = true;
      toast.root = "attached";
      events.addAll(List.of(new Event("added", name), new Event("announced", name)));
    } else if (message.what().equals("hide")) {
      if (toast.view) {
        toast.root = "dying";
        post("die", name);
      }
      toast.view = false;
      toast.nextView = false;
    } else if (message.what().equals("die")
        && toast.root.equals("dying")
        && !processOf(name).looper.contains(message)) {
      removeWindow(name);
    }
  }

  private void removeWindow(String toast) {
    if (!toasts.get(toast).root.equals("none")) {
      toasts.get(toast).root = "none";
      events.add(new Event("removed", toast));
    }
  }

  private void showDialog(String name) {
    Cast.DialogSpec dialog = cast.dialog(name);
    if (dialog.kind().equals("activity")
        ? apps.get(dialog.app()).activity
        : dialog.kind().equals("system") && cast.app(dialog.app()).overlay()) {
      dialogs.add(name);
    } else {
      events.add(new Event("BadTokenException", dialog.app()));
      kill(dialog.app());
    }
  }

  private void finishActivity(String app) {
    apps.get(app).activity = false;
    apps.get(app).focused = false;
    dialogs.removeIf(dialog -> cast.dialog(dialog).equals(new Cast.DialogSpec(app, "activity")));
  }

  private void quit(String app) {
    apps.get(app).looping = false;
    apps.get(app).looper.clear();
  }

  private void kill(String app) {
    apps.get(app).alive = false;
    quit(app);
    finishActivity(app);
    dialogs.removeIf(dialog -> cast.dialog(dialog).app().equals(app));
    cast.toasts().keySet().stream()
        .filter(toast -> owner(toast).equals(app))
        .forEach(
            toast -> {
              removeWindow(toast);
              toasts.put(toast, new Toast());
            });
  }

  private void send(String what, String toast) {
    if (processOf(toast).alive) {
      toasts.get(toast).transit.add(new Call(what, toast, 0));
    }
  }

  private void post(String what, String toast) {
    if (processOf(toast).looping) {
      processOf(toast).looper.add(new Call(what, toast, 0));
    }
  }

  private int placeOf(String toast) {
    return queue.stream().map(Queued::toast).toList().indexOf(toast);
  }

  private String owner(String toast) {
    return cast.toast(toast).app();
  }

  private Process processOf(String toast) {
    return apps.get(owner(toast));
  }

  @Override
  public Set<Action> pending() {
    Set<Action> pending = deadlines().stream().map(Deadline::alarm).collect(Collectors.toSet());
    toasts.keySet().stream()
        .filter(toast -> !toasts.get(toast).transit.isEmpty())
        .forEach(toast -> pending.add(Action.of(Action.Kind.DELIVER, toast)));
    apps.keySet().stream()
        .filter(app -> !apps.get(app).looper.isEmpty())
        .forEach(app -> pending.add(Action.of(Action.Kind.DISPATCH_MESSAGE, app)));
    return pending;
  }

  @Override
  public boolean allows(Action action) {
    String on = action.on();
    return switch (action.name()) {
      case SHOW, CANCEL, SET_DURATION, BYPASS_SHOW, BYPASS_HIDE -> processOf(on).alive;
      case KILL -> apps.get(on).alive;
      case LOSE_FOCUS -> apps.get(on).focused;
      case GAIN_FOCUS -> apps.get(on).alive && !apps.get(on).focused;
      case QUIT -> apps.get(on).looping;
      case FINISH_ACTIVITY -> apps.get(on).activity;
      case SHOW_DIALOG -> apps.get(cast.dialog(on).app()).alive && !dialogs.contains(on);
      case DISMISS_DIALOG -> dialogs.contains(on);
      default -> action.name() == Action.Kind.ELAPSE;
    };
  }

  @Override
  public Set<Deadline> deadlines() {
    return timeLeft.entrySet().stream()
        .map(
            timer ->
                new Deadline(
                    new Action(
                        Action.Kind.HANDLE_TIMEOUT, timer.getKey().toast(), timer.getKey().id()),
                    timer.getValue()))
        .collect(Collectors.toSet());
  }

  @Override
  public State observe() {
    Set<String> important =
        queue.stream().map(record -> owner(record.toast())).collect(Collectors.toSet());
    Set<State.Window> windows =
        toasts.keySet().stream()
            .filter(toast -> !toasts.get(toast).root.equals("none"))
            .map(toast -> new State.Window(toast, 0, 0, false))
            .collect(Collectors.toSet());
    return new State(
        queue,
        issued,
        timeLeft.keySet(),
        important,
        Set.of(),
        Set.of(),
        windows,
        dialogs,
        each(toasts, toast -> toast.transit),
        each(apps, app -> new State.Life(app.alive, app.focused, app.activity, app.looping)),
        each(apps, app -> app.looper),
        each(
            toasts,
            toast -> new State.Client(toast.isLong, false, toast.nextView, toast.view, toast.root)),
        new State.TextDrawer(List.of(), ""));
  }

  private static <A, B> Map<String, B> each(Map<String, A> members, Function<A, B> view) {
    return members.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, member -> view.apply(member.getValue())));
  }
}
