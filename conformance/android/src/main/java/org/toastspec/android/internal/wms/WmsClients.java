package org.toastspec.android.internal.wms;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.toastspec.android.internal.loader.Answer;
import org.toastspec.android.internal.loader.Invocation;
import org.toastspec.android.internal.loader.LenientFramework;
import org.toastspec.android.internal.loader.Members;

/** The processes that call WMS, and what Binder and the package manager tell it of them. */
final class WmsClients {
  private static final int SYSTEM_UID = 1000;
  private static final int FIRST_APP_UID = 10_000;
  private static final int GRANTED = 0;
  private static final int DENIED = -1;
  private static final int OP_SYSTEM_ALERT_WINDOW = 24;
  private static final int MODE_ALLOWED = 0;

  /** An operation that the user has not decided on, and that the permission therefore decides. */
  private static final int MODE_DEFAULT = 3;

  private final LenientFramework framework;
  private final Members members;
  private final Map<String, Connection> connections = new LinkedHashMap<>();
  private final Map<Integer, Wms.Client> byUid = new HashMap<>();
  private int callingUid = SYSTEM_UID;

  /** A live process's {@code Session}. */
  final class Connection {
    final Wms.Client client;
    final int uid = FIRST_APP_UID + byUid.size();
    final Object session;
    private final Set<Object> deathRecipients = new LinkedHashSet<>();

    private Connection(Wms.Client client) {
      this.client = client;
      byUid.put(uid, client);
      Class<?> type = framework.type(WmsBoot.PACKAGE + "Session");
      String callback = "android.view.IWindowSessionCallback";
      session =
          as(
              this,
              () ->
                  members.make(
                      type,
                      "<init>",
                      "callingPid",
                      uid,
                      "callingUid",
                      uid,
                      "callback",
                      framework.has(callback) ? newRemote(callback, client.name()) : null));
    }

    /** One of the process's Binder objects, as WMS sees it. */
    Object newRemote(String type, String name) {
      return framework.stub(type, framework.stub("android.os.IBinder", new Owned(this, name)));
    }
  }

  private record Owned(Connection owner, String name) {
    @Override
    public String toString() {
      return name;
    }
  }

  WmsClients(LenientFramework framework) {
    this.framework = framework;
    members = framework.members();
    answerForBinder();
    answerForPackages();
  }

  Connection connect(Wms.Client client) {
    return connections.computeIfAbsent(client.name(), unseen -> new Connection(client));
  }

  /** Runs a process's call to WMS. */
  <T extends @Nullable Object> T as(Connection caller, Supplier<T> call) {
    callingUid = caller.uid;
    try {
      return call.get();
    } finally {
      callingUid = SYSTEM_UID;
    }
  }

  /** Tells WMS of a death as Binder does, through whatever it has linked to the process. */
  void kill(String name) {
    Connection dead = connections.remove(name);
    if (dead != null) {
      List.copyOf(dead.deathRecipients)
          .forEach(recipient -> members.call(recipient, "binderDied/0"));
    }
  }

  void killAll() {
    List.copyOf(connections.keySet()).forEach(this::kill);
    byUid.clear();
  }

  private void answerForBinder() {
    framework.on("Binder.getCallingUid", call -> callingUid);
    framework.on("Binder.getCallingPid", call -> callingUid);
    framework.always(SYSTEM_UID, "Process.myUid", "Process.myPid");
    framework.on(
        "Binder.clearCallingIdentity",
        call -> {
          long identity = callingUid;
          callingUid = SYSTEM_UID;
          return identity;
        });
    framework.upon(
        "Binder.restoreCallingIdentity", call -> callingUid = ((Long) call.object(0)).intValue());
    framework.on("IWindow.asBinder", call -> call.self(Object.class));
    framework.on("IWindowSessionCallback.asBinder", call -> call.self(Object.class));
    framework.upon("IBinder.linkToDeath", call -> recipientsOf(call).add(call.object(0)));
    framework.on("IBinder.unlinkToDeath", call -> recipientsOf(call).remove(call.object(0)));
  }

  /** The system server's own objects never die. */
  private static Set<Object> recipientsOf(Invocation call) {
    return call.self(Object.class) instanceof Owned owned
        ? owned.owner.deathRecipients
        : new HashSet<>();
  }

  private void answerForPackages() {
    Answer ofCaller = call -> permission(call.text(0), callingUid);
    framework.on("Context.checkCallingOrSelfPermission", ofCaller);
    framework.on("Context.checkCallingPermission", ofCaller);
    framework.on("Context.checkPermission", call -> permission(call.text(0), call.number(2)));
    Answer mode =
        call ->
            call.object(0).equals(OP_SYSTEM_ALERT_WINDOW) && callingUid != SYSTEM_UID
                ? MODE_DEFAULT
                : MODE_ALLOWED;
    framework.on("AppOpsManager.checkOp", mode);
    framework.on("AppOpsManager.checkOpNoThrow", mode);
    framework.on("AppOpsManager.noteOpNoThrow", mode);
    Answer describe =
        call -> {
          Connection app = Objects.requireNonNull(connections.get(call.text(0)), call.text(0));
          Object info = framework.allocate("android.content.pm.ApplicationInfo");
          members.set(info, "uid", app.uid);
          members.set(info, "targetSdkVersion", app.client.target());
          return info;
        };
    framework.on("PackageManager.getApplicationInfo", describe);
    framework.on("PackageManager.getApplicationInfoAsUser", describe);
    framework.on("PackageManagerInternal.getApplicationInfo", describe);
    framework.always(true, "PackageManagerInternal.isSameApp");
  }

  private int permission(String name, int uid) {
    Wms.Client app = byUid.get(uid);
    return app == null || (app.mayOverlay() && name.endsWith(".SYSTEM_ALERT_WINDOW"))
        ? GRANTED
        : DENIED;
  }
}
