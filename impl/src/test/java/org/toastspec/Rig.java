package org.toastspec;

import java.util.ArrayList;
import java.util.List;
import org.toastspec.app.Toast;
import org.toastspec.design.Designs;
import org.toastspec.device.App;
import org.toastspec.device.VirtualPhone;
import org.toastspec.os.AppInfo;
import org.toastspec.os.Monitor;

/** A phone with one app, and a record of all that it logged. */
final class Rig implements Monitor {
  final List<String> log = new ArrayList<>();
  final List<RuntimeException> crashes = new ArrayList<>();
  final VirtualPhone phone;
  final App mail;

  Rig(String design, int target) {
    phone = new VirtualPhone(Designs.named(design), this);
    mail = phone.launch(AppInfo.of("mail", target));
  }

  Toast toast(String text) {
    return Toast.makeText(mail.context(), mail.looper(), text, Toast.LENGTH_SHORT);
  }

  List<String> screenAfter(long millis) {
    phone.runFor(millis);
    return phone.screen();
  }

  @Override
  public void log(char level, String tag, String message) {
    log.add(level + "/" + tag + ": " + message);
  }

  @Override
  public void crashed(String packageName, RuntimeException exception) {
    crashes.add(exception);
  }
}
