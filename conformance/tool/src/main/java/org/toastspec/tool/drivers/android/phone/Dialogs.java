package org.toastspec.tool.drivers.android.phone;

import java.util.HashMap;
import java.util.Map;
import org.toastspec.conformance.driver.Cast;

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

  void show(String name, String kind, AndroidProcess app) {
    Object manager =
        kind.equals(Cast.DialogSpec.ACTIVITY)
            ? contexts.activityManagerOf(app)
            : contexts.applicationManagerOf(app);

    Object view = views.newView(app, name);
    contexts.addView.call(
        manager, view, windows.newDialogParams(kind.equals(Cast.DialogSpec.SYSTEM)));
    shown.put(name, view);
  }

  void dismiss(String name, AndroidProcess app) {
    contexts.removeViewImmediate.call(contexts.applicationManagerOf(app), shown.remove(name));
  }
}
