package org.toastspec.systemui;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.toastspec.app.Context;
import org.toastspec.app.ToastPresenter;
import org.toastspec.app.View;
import org.toastspec.ipc.StatusBar;
import org.toastspec.os.Binder;
import org.toastspec.os.Endpoint;
import org.toastspec.os.Handler;
import org.toastspec.os.Looper;
import org.toastspec.os.Message;
import org.toastspec.os.Transaction;
import org.toastspec.os.What;

/** Draws text toasts for apps, one at a time, on its own looper. */
public final class SystemUi implements StatusBar {
  private final Supplier<Context> context;
  private final Binder binder;
  private final Handler handler;
  private volatile @Nullable Showing current;

  private record Showing(Endpoint toast, View view, ToastPresenter presenter) {}

  /** Makes SystemUI. Its context comes late, as it holds the service that calls this. */
  public SystemUi(Supplier<Context> context, Looper looper, Binder binder) {
    this.context = context;
    this.binder = binder;
    this.handler = new Handler(looper, () -> "SystemUI", this::handleCommand);
  }

  @Override
  public void showToast(TextToast toast) {
    handler.post(What.SHOW, toast);
  }

  @Override
  public void hideToast(Endpoint callback) {
    handler.post(What.HIDE, callback);
  }

  private void handleCommand(Message command) {
    if (command.payload() instanceof TextToast toast) {
      hideCurrentToast();
      showTextToast(toast);
    } else {
      hideIfCurrent((Endpoint) Objects.requireNonNull(command.payload()));
    }
  }

  private void hideIfCurrent(Endpoint toast) {
    if (current != null && current.toast == toast) {
      hideCurrentToast();
    } else {
      String pkg = toast.process().info().packageName();
      context.get().log("ToastUI").warn("Attempt to hide non-current toast from package " + pkg);
    }
  }

  private void showTextToast(TextToast toast) {
    ToastPresenter presenter =
        new ToastPresenter(
            context.get(),
            toast.pkg(),
            toast.callback(),
            what -> binder.transact(new Transaction(toast.callback(), what, null)));
    View view = new View(toast.text());
    current = new Showing(toast.callback(), view, presenter);
    presenter.show(view, toast.token(), toast.duration());
  }

  private void hideCurrentToast() {
    if (current != null) {
      current.presenter.hide(current.view);
      current = null;
    }
  }

  /** The name of the toast that SystemUI believes to be showing. */
  public Optional<String> dumpCurrent() {
    return Optional.ofNullable(current).map(showing -> showing.toast.name());
  }
}
