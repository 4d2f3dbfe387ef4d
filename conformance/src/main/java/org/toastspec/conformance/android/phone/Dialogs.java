package org.toastspec.conformance.android.phone;

import java.util.HashMap;
import java.util.Map;

/** Stands in for {@code Dialog}: a view that goes through the real window manager classes. */
final class Dialogs {
  private final Contexts contexts;
  private final Views views;
  private final WindowService windows;
  private final Map<String, Object> shown = new HashMap<>();

  Dialogs(Contexts contexts, Views views, WindowService windows) {
    this.contexts = contexts;
    this.views = views;
    this.windows = windows;
  }

  void reset() {
    shown.clear();
  }

  void show(String name, String kind, Proc app) {
    Object manager =
        kind.equals("activity")
            ? contexts.activityManagerOf(app)
            : contexts.applicationManagerOf(app);

    Object view = views.newView(app, name);
    contexts.addView.call(manager, view, windows.newDialogParams(kind.equals("system")));
    shown.put(name, view);
  }

  void dismiss(String name, Proc app) {
    contexts.removeViewImmediate.call(contexts.applicationManagerOf(app), shown.remove(name));
  }
}
