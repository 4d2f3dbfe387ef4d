package org.toastspec.android.internal.wms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.toastspec.android.internal.loader.FrameworkJar;
import org.toastspec.android.internal.loader.HarnessError;
import org.toastspec.android.internal.loader.LenientFramework;
import org.toastspec.android.internal.loader.Members;
import org.toastspec.android.internal.loader.Stub;
import org.toastspec.android.internal.wms.WmsClients.Connection;

/** A release's own {@code WindowManagerService}, with a client's part of each call played to it. */
public final class RealWms implements Wms {

  private static final String PARAMS = "android.view.WindowManager$LayoutParams";
  private static final int TYPE_SYSTEM_ALERT = 2003;
  private static final int WRAP_CONTENT = -2;
  private static final int SIZE = 300;

  private final LenientFramework framework;
  private final Members members;
  private final WmsThreads threads;
  private final WmsClients clients;
  private final WmsLog log;
  private final WmsBoot boot;
  private final Object service;
  private final Map<?, ?> windowMap;
  private final Map<?, ?> tokenMap;
  private final Map<Integer, Object> binders = new HashMap<>();
  private final Map<String, Added> windows = new LinkedHashMap<>();

  /** The window that has focus, which stands for its app's activity. */
  private @Nullable Added focus;

  /** A client's {@code IWindow}, and the {@code WindowState} that WMS made for it. */
  private record Added(Connection owner, Object client, Object state) {}

  public RealWms(FrameworkJar jar) {
    framework = new LenientFramework(jar);
    members = framework.members();
    threads = new WmsThreads(framework);
    clients = new WmsClients(framework);
    log = new WmsLog(framework);
    boot = new WmsBoot(framework);
    service = boot.service;
    windowMap = (Map<?, ?>) members.get(service, "mWindowMap");
    tokenMap = (Map<?, ?>) members.get(holderOf("mTokenMap"), "mTokenMap");
    reset();
  }

  @Override
  public void reset() {
    clients.killAll();
    focus = null;
    threads.settle();
    for (Object binder : binders.values()) {
      if (tokenMap.containsKey(binder)) {
        members.call(service, "removeWindowToken", 0, binder);
      }
    }
    binders.clear();
    Contents left = reply(0).after();
    if (!left.equals(Contents.EMPTY) || !windowMap.isEmpty()) {
      throw new HarnessError("WMS is not empty after a reset: " + left + windowMap);
    }
  }

  @Override
  public Reply call(Request request) {
    if (request instanceof AddWindow add) {
      return reply(add(add));
    }
    if (request instanceof TokenCall call) {
      List<@Nullable Object> bindings = new ArrayList<>(Arrays.asList(0, binderOf(call.token())));
      call.arguments()
          .forEach(argument -> Collections.addAll(bindings, bindings.size() / 2, argument));
      members.call(
          boot.windowManagerInternal(),
          call.method() + "/" + bindings.size() / 2,
          bindings.toArray());
    } else if (request instanceof RemoveWindow remove) {
      Optional.ofNullable(windows.get(remove.name())).ifPresent(this::remove);
    } else if (request instanceof HideTimeout timeout) {
      threads.fireTimerOf(Objects.requireNonNull(windows.get(timeout.name())).state);
    } else if (request instanceof LoseFocus lost) {
      remove(giveFocus(clients.connect(lost.client())));
    } else if (request instanceof Die death) {
      clients.kill(death.client().name());
    }
    return reply(0);
  }

  private int add(AddWindow request) {
    boot.accessibilityTimeout = request.accessibilityTimeout();
    Connection owner = clients.connect(request.client());
    if (request.focused()) {
      giveFocus(owner);
    }
    Object client = owner.newRemote("android.view.IWindow", request.name());
    Object params = newParams(owner, request.params());
    members.set(params, "token", request.token() == 0 ? null : binderOf(request.token()));
    int result = clients.as(owner, () -> addWindow(owner, client, params));
    if (result >= 0 && windows.put(request.name(), draw(owner, client)) != null) {
      throw new HarnessError("there are two windows called " + request.name());
    }
    return Math.min(result, 0);
  }

  /**
   * WMS has one focus, and a cast may have several apps with it. So the focus goes to whichever of
   * them is at work, and the one that had it is not told that it lost it.
   */
  private Added giveFocus(Connection app) {
    if (focus != null && focus.owner == app) {
      return focus;
    }
    Object holder = holderOf("mCurrentFocus");
    if (focus != null) {
      members.set(holder, "mCurrentFocus", null);
      remove(focus);
    }
    Object client = app.newRemote("android.view.IWindow", "activity");
    addWindow(app, client, newParams(app, Map.of("type", TYPE_SYSTEM_ALERT)));
    Added given = draw(app, client);
    threads.settle();
    if (members.find(holder, "mCurrentFocus") != given.state) {
      throw new HarnessError("WMS did not give " + app.client.name() + " the focus");
    }
    focus = given;
    return given;
  }

  private Object newParams(Connection owner, Map<String, Object> fields) {
    Object params = members.make(framework.type(PARAMS), "<init>/0");
    members.setAny(params, WRAP_CONTENT, "width", "height");
    members.set(params, "packageName", owner.client.name());
    fields.forEach((name, value) -> members.set(params, name, value));
    return params;
  }

  private int addWindow(Connection owner, Object client, Object params) {
    return (Integer)
        members.make(
            service, "addWindow", "session", owner.session, "client", client, "attrs", params);
  }

  /** A window is not on the screen until its client has asked for a surface and drawn on it. */
  private Added draw(Connection owner, Object client) {
    clients.as(
        owner,
        () ->
            members.call(
                service,
                "relayoutWindow",
                "session",
                owner.session,
                "client",
                client,
                "attrs",
                null,
                "requestedWidth",
                SIZE,
                "requestedHeight",
                SIZE));
    clients.as(
        owner,
        () ->
            members.call(
                service,
                "finishDrawingWindow",
                "session",
                owner.session,
                "client",
                client,
                "postDrawTransaction",
                null,
                "seqId",
                Integer.MAX_VALUE));
    return new Added(
        owner, client, Objects.requireNonNull(windowMap.get(Stub.meaningOf(client, Object.class))));
  }

  private void remove(Added window) {
    boolean byToken = !members.has(service, "removeWindow");
    clients.as(
        window.owner,
        () ->
            members.call(
                service,
                byToken ? "removeClientToken" : "removeWindow",
                0,
                window.owner.session,
                1,
                byToken ? Stub.meaningOf(window.client, Object.class) : window.client));
  }

  private Reply reply(int refusal) {
    threads.settle();
    windows.values().stream()
        .filter(this::isGone)
        .forEach(window -> threads.dropTimersOf(window.state));
    windows.values().removeIf(this::isGone);
    focus = focus == null || isGone(focus) ? null : focus;
    Map<Boolean, Set<Integer>> tokens = Map.of(true, new HashSet<>(), false, new HashSet<>());
    tokenMap.forEach(
        (binder, token) -> {
          if (WindowToken.numberOf(binder) > 0) {
            Objects.requireNonNull(tokens.get(members.get(token, "mPersistOnEmpty")))
                .add(WindowToken.numberOf(binder));
          }
        });
    List<Window> held = new ArrayList<>();
    windows.forEach((name, window) -> held.add(describe(name, window)));
    return new Reply(
        refusal,
        log.take(),
        new Contents(
            Objects.requireNonNull(tokens.get(true)),
            Objects.requireNonNull(tokens.get(false)),
            held));
  }

  private boolean isGone(Added window) {
    return !windowMap.containsKey(Stub.meaningOf(window.client, Object.class));
  }

  private Window describe(String name, Added window) {
    Object params = members.get(window.state, "mAttrs");
    Object token = members.get(window.state, "mToken");
    Object binder = members.find(token, "token");
    return new Window(
        name,
        window.owner.client,
        (Integer) members.get(params, "type"),
        WindowToken.numberOf(binder),
        tokenMap.get(binder) == token,
        members
            .findField(params, "hideTimeoutMilliseconds")
            .map(limit -> limit.number(params))
            .orElse(0),
        threads.timerOf(window.state),
        (Boolean) members.make(window.state, "isOnScreen"));
  }

  private Object binderOf(int token) {
    return binders.computeIfAbsent(
        token, number -> framework.stub("android.os.IBinder", new WindowToken(number)));
  }

  /** Over the releases, tokens and focus have moved from the service to the display. */
  private Object holderOf(String field) {
    return members.findField(boot.display, field).isPresent() ? boot.display : service;
  }
}
