package org.toastspec.conformance.android.phone;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.android.loader.Answer;
import org.toastspec.conformance.android.loader.Code;
import org.toastspec.conformance.android.loader.Framework;
import org.toastspec.conformance.android.loader.Hollow;
import org.toastspec.conformance.android.loader.Invocation;
import org.toastspec.conformance.android.wms.WindowToken;
import org.toastspec.conformance.backend.Journal;
import org.toastspec.conformance.driver.State;

/**
 * Stands in for the code that AIDL generates. An app's call to NMS is synchronous, and an app's
 * Binder object arrives there as a proxy whose calls go into transit.
 */
final class Proxies {
  private static final String MANAGER = "android.app.INotificationManager";
  private static final String TN = "android.app.ITransientNotification";
  private static final String CALLBACK = "android.app.ITransientNotificationCallback";

  /** The app's view of NMS. */
  final Object manager;

  private final Framework framework;
  private final Class<?> tnType;
  private final @Nullable Class<?> callbackType;

  /** What a proxy stands for. */
  private record Remote(ToastId toast, Object binder) {
    @Override
    public String toString() {
      return toast.name();
    }
  }

  Proxies(
      Framework framework,
      Processes processes,
      Transit transit,
      Supplier<Object> service,
      Journal journal) {
    this.framework = framework;
    manager = framework.hollow(MANAGER);
    tnType = framework.type(TN);
    callbackType = framework.has(CALLBACK) ? framework.type(CALLBACK) : null;
    framework.ignore("ServiceManager.getService");
    framework.always(manager, "INotificationManager$Stub.asInterface");
    for (String name : List.of("enqueueToast", "enqueueTextToast", "cancelToast", "finishToken")) {
      if (framework.has(MANAGER, name)) {
        Code method = framework.method(MANAGER, name);
        framework.on(
            "INotificationManager." + name,
            call ->
                processes.in(processes.server, () -> method.call(marshal(service.get(), call))));
      }
    }
    framework.on("ITransientNotification.asBinder", call -> call.self(Remote.class).binder);
    framework.upon("ITransientNotification.show", oneWay(transit, TN, "show", "show"));
    framework.upon("ITransientNotification.hide", oneWay(transit, TN, "hide", "hide"));
    if (callbackType != null) {
      Answer.Effect shown = oneWay(transit, CALLBACK, "onToastShown", "shown");
      framework.upon(
          "ITransientNotificationCallback.onToastShown",
          call -> {
            journal.saw("reportedShown", toastOf(call.self()));
            shown.of(call);
          });
      framework.upon(
          "ITransientNotificationCallback.onToastHidden",
          oneWay(transit, CALLBACK, "onToastHidden", "hidden"));
    }
  }

  /** The toast that a proxy leads to. */
  static String toastOf(Object proxy) {
    return Hollow.meaningOf(proxy, Remote.class).toast.name();
  }

  private @Nullable Object[] marshal(Object service, Invocation call) {
    @Nullable Object[] arguments = withReceiver(service, call);
    for (int i = 1; i < arguments.length; i++) {
      Object argument = arguments[i];
      if (argument != null && tnType.isInstance(argument)) {
        arguments[i] = framework.hollow(TN, new Remote(ToastId.of(argument), argument));
      } else if (argument != null && callbackType != null && callbackType.isInstance(argument)) {
        // Each show() makes a new callback, so the toast is known by the token beside it.
        arguments[i] = framework.hollow(CALLBACK, new Remote(ToastId.of(call.object(1)), argument));
      }
    }
    return arguments;
  }

  private Answer.Effect oneWay(Transit transit, String type, String name, String what) {
    Code method = framework.method(type, name);
    return call -> {
      Remote remote = call.self(Remote.class);
      int token = call.arguments().length == 0 ? 0 : WindowToken.numberOf(call.arguments()[0]);
      transit.send(
          remote.toast.app(),
          new State.Call(what, remote.toast.name(), token),
          () -> method.call(withReceiver(remote.binder, call)));
    };
  }

  private static @Nullable Object[] withReceiver(Object receiver, Invocation call) {
    @Nullable Object[] all = new Object[call.arguments().length + 1];
    all[0] = receiver;
    System.arraycopy(call.arguments(), 0, all, 1, all.length - 1);
    return all;
  }
}
