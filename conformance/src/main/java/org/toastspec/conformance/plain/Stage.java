package org.toastspec.conformance.plain;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.toastspec.app.Context;
import org.toastspec.app.Dialog;
import org.toastspec.app.SafeHandler;
import org.toastspec.app.SafeWindowManager;
import org.toastspec.app.Toast;
import org.toastspec.app.View;
import org.toastspec.conformance.backend.Journal;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.design.Design;
import org.toastspec.device.App;
import org.toastspec.device.ManualQuota;
import org.toastspec.device.VirtualPhone;
import org.toastspec.os.AppInfo;

/** A cast, set up on a phone of the Java implementation. */
final class Stage {
  final Cast cast;
  final ManualQuota quota;
  final VirtualPhone phone;
  final Map<String, App> apps = new LinkedHashMap<>();
  private final Map<String, Toast> toasts = new HashMap<>();
  private final Journal journal;

  Stage(Design design, Cast cast, Journal journal) {
    this.cast = cast;
    this.journal = journal;
    quota = new ManualQuota(app -> journal.saw("charged", app));
    phone = new VirtualPhone(design, new JournalMonitor(journal), quota);
    cast.apps().forEach(this::launch);
  }

  private void launch(String name, Cast.AppSpec spec) {
    App app =
        phone.launch(
            new AppInfo(
                name,
                spec.target(),
                spec.system(),
                spec.muted(),
                spec.suspended(),
                spec.overlay()));
    if (spec.background()) {
      app.loseFocus();
    }
    apps.put(name, app);
  }

  App app(String name) {
    return Objects.requireNonNull(apps.get(name), name);
  }

  App ownerOf(String toast) {
    return app(cast.toast(toast).app());
  }

  /** The named toast, made at its first use, since a scenario may declare very many. */
  Toast toast(String name) {
    return toasts.computeIfAbsent(name, this::makeToast);
  }

  private Toast makeToast(String name) {
    Cast.ToastSpec spec = cast.toast(name);
    App app = app(spec.app());
    String guard = cast.app(spec.app()).guard();
    Context context =
        guard.equals("safeWindowManager") ? SafeWindowManager.wrap(app.context()) : app.context();
    Toast toast =
        Toast.makeText(
            context, app.looper(), name, spec.isLong() ? Toast.LENGTH_LONG : Toast.LENGTH_SHORT);
    if (spec.custom()) {
      toast.setView(new View(name));
    }
    if (guard.equals("safeHandler")) {
      SafeHandler.install(toast);
    }
    toast.addCallback(
        new Toast.Callback() {
          @Override
          public void onToastShown() {
            journal.saw("onToastShown", name);
          }

          @Override
          public void onToastHidden() {
            journal.saw("onToastHidden", name);
          }

          @Override
          public void onToastFailed() {
            journal.saw("onToastFailed", name);
          }
        });
    return toast;
  }

  Dialog makeDialog(String name) {
    Cast.DialogSpec spec = cast.dialog(name);
    Context activity = app(spec.app()).context();
    Dialog dialog =
        new Dialog(
            spec.kind().equals("activity") ? activity : activity.getApplicationContext(), name);
    if (spec.kind().equals("system")) {
      dialog.makeSystemWindow();
    }
    return dialog;
  }
}
