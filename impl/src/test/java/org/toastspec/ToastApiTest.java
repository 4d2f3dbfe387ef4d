package org.toastspec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toastspec.app.AccessibilityEvent;
import org.toastspec.app.Toast;
import org.toastspec.app.View;
import org.toastspec.design.Decision;
import org.toastspec.design.Designs;
import org.toastspec.device.App;
import org.toastspec.device.VirtualPhone;
import org.toastspec.ipc.LayoutParams;
import org.toastspec.ipc.NotificationManager;
import org.toastspec.os.AppInfo;
import org.toastspec.os.Message;
import org.toastspec.os.Monitor;
import org.toastspec.os.Transaction;
import org.toastspec.os.What;

/** The parts of the client API that the spec leaves out. */
class ToastApiTest {
  private final Rig rig = new Rig("10", 29);

  @Test
  void theExampleInTheJavadocShowsAToast() {
    rig.mail
        .looper()
        .run(() -> Toast.makeText(rig.mail.context(), "Saved", Toast.LENGTH_SHORT).show());
    assertEquals(List.of("Saved"), rig.screenAfter(1999));
    assertEquals(List.of(), rig.screenAfter(1));
  }

  @Test
  void aToastNeedsALooper() {
    RuntimeException thrown =
        assertThrows(
            RuntimeException.class,
            () -> Toast.makeText(rig.mail.context(), "Saved", Toast.LENGTH_SHORT));
    assertEquals(
        "Can't toast on a thread that has not called Looper.prepare()", thrown.getMessage());
  }

  @ParameterizedTest
  @CsvSource({"10, setView must have been called", "11, You must either set a text or a view"})
  void aToastNeedsSomethingToShow(String design, String message) {
    App app = new Rig(design, 30).mail;
    assertEquals(
        message,
        assertThrows(RuntimeException.class, new Toast(app.context(), app.looper())::show)
            .getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"10", "11"})
  void setTextChangesWhatIsShown(String design) {
    Rig on = new Rig(design, 30);
    Toast toast = on.toast("Saving");
    toast.setText("Saved");
    toast.show();
    assertEquals(List.of("Saved"), on.screenAfter(0));
  }

  @Test
  void setTextRefusesACustomView() {
    Toast toast = rig.toast("Saved");
    toast.setView(new View("photo"));
    assertThrows(RuntimeException.class, () -> toast.setText("Sent"));
  }

  @Test
  void aNewViewReplacesTheOneOnScreen() {
    Rig on = new Rig("8.0", 29);
    Toast toast = on.toast("Saved");
    toast.show();
    on.phone.runFor(500);
    toast.setView(new View("photo"));
    toast.show();
    assertEquals(List.of("photo"), on.screenAfter(0));
  }

  @Test
  void twoToastsCanShareAView() {
    Rig on = new Rig("8.1", 29);
    View shared = new View("photo");
    for (Toast toast : List.of(on.toast("a"), on.toast("b"))) {
      toast.setView(shared);
      toast.show();
      assertEquals(List.of("photo"), on.screenAfter(100));
    }
    assertEquals(List.of(), on.crashes);
  }

  @ParameterizedTest
  @CsvSource({"0, 2000", "1, 3500", "7, 2000", "-1, 2000"})
  void anyDurationButLongIsShort(int duration, int millis) {
    Toast toast = rig.toast("Saved");
    toast.setDuration(duration);
    toast.show();
    assertEquals(duration, toast.getDuration());
    assertEquals(List.of("Saved"), rig.screenAfter(millis - 1));
    assertEquals(List.of(), rig.screenAfter(1));
  }

  @Test
  void theWindowHasAndroidsTypeAndFlagsAndTheChosenPlace() {
    Toast toast = rig.toast("Saved");
    assertEquals(81, toast.getGravity());
    toast.setGravity(48, 3, 4);
    toast.setMargin(0.25f, 0.5f);
    toast.show();
    rig.phone.runFor(0);
    LayoutParams params = toast.getWindowParams();
    assertEquals(
        List.of(2005, 152, 48, 3, 4, 4000),
        List.of(
            params.type,
            params.flags,
            params.gravity,
            params.x,
            params.y,
            params.hideTimeoutMilliseconds));
    assertEquals(List.of(0.25f, 0.5f), List.of(params.horizontalMargin, params.verticalMargin));
    assertEquals(
        List.of(3, 4, 0.25f, 0.5f),
        List.of(
            toast.getXOffset(),
            toast.getYOffset(),
            toast.getHorizontalMargin(),
            toast.getVerticalMargin()));
  }

  @Test
  void systemUiGivesTheAppNoWindowToPlace() {
    Rig on = new Rig("11", 30);
    Toast toast = on.toast("Saved");
    toast.setGravity(48, 0, 0);
    assertNull(toast.getWindowParams());
    assertNull(toast.getView());
    assertEquals(
        List.of(
            "E/Toast: setGravity() shouldn't be called on text toasts, the values won't be used"),
        on.log);
  }

  @Test
  void screenReadersHearOfAToast() {
    List<AccessibilityEvent> heard = new ArrayList<>();
    rig.phone.phone().setScreenReader(heard::add);
    rig.toast("Saved").show();
    rig.phone.runFor(5000);
    assertEquals(List.of(new AccessibilityEvent(64, "mail", "Saved")), heard);
  }

  @Test
  void aRemovedCallbackHearsNoMore() {
    Rig on = new Rig("11", 30);
    List<String> heard = new ArrayList<>();
    Toast toast = on.toast("Saved");
    Toast.Callback callback =
        new Toast.Callback() {
          @Override
          public void onToastShown() {
            heard.add("shown");
          }

          @Override
          public void onToastHidden() {
            heard.add("hidden");
          }
        };
    toast.addCallback(callback);
    toast.show();
    on.phone.runFor(100);
    toast.removeCallback(callback);
    on.phone.runFor(5000);
    assertEquals(List.of("shown"), heard);
  }

  @Test
  void theServiceLogsAndIgnoresNulls() {
    NotificationManager service = rig.phone.phone().notifications();
    assertFalse(service.enqueueToast("mail", null, null, 0));
    service.cancelToast(null, null);
    assertEquals(
        List.of(
            "E/NotificationService: Not enqueuing toast. pkg=mail callback=null",
            "I/NotificationService: cancelToast pkg=null callback=null",
            "E/NotificationService: Not cancelling notification. pkg=null callback=null"),
        rig.log);
  }

  @Test
  void thePackageAndroidCountsAsTheSystem() {
    App android = rig.phone.launch(AppInfo.of("android", 29));
    for (int i = 0; i < 30; i++) {
      Toast.makeText(android.context(), android.looper(), "t" + i, Toast.LENGTH_SHORT).show();
    }
    assertEquals(30, rig.phone.phone().notifications().dump().size());
  }

  @ParameterizedTest
  @CsvSource({
    "api19, 4.4",
    "API28, 9",
    "api32, 12",
    "api37, 17",
    "8, 8.0",
    "9.0, 9",
    "Reference, reference"
  })
  void aDesignHasManyNames(String typed, String name) {
    assertEquals(name, Designs.named(typed).name());
  }

  @Test
  void twoToastsWithOneTextAreTwoToasts() {
    VirtualPhone phone = new VirtualPhone(Designs.named("7.0"), Monitor.NONE);
    App mail = phone.launch(AppInfo.of("mail", 24));
    App chat = phone.launch(AppInfo.of("chat", 24));
    Toast first = Toast.makeText(mail.context(), mail.looper(), "Saved", Toast.LENGTH_SHORT);
    first.show();
    Toast.makeText(chat.context(), chat.looper(), "Saved", Toast.LENGTH_SHORT).show();
    first.setText("Gone");
    first.cancel();

    phone
        .binder()
        .deliver(phone.binder().oldest(process -> process == chat.process()).orElseThrow());
    assertEquals(List.of(What.SHOW), chat.looper().dump().stream().map(Message::what).toList());
    // A new text does not let the toast's HIDE overtake its SHOW.
    assertEquals(
        List.of(What.SHOW, What.HIDE),
        phone.binder().dump("Saved").stream().map(Transaction::what).toList());
  }

  @Test
  void aDecisionOutOfRangeIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> Designs.REFERENCE.with(Decision.CAP, 0));
    assertThrows(
        IllegalArgumentException.class, () -> Designs.REFERENCE.with(Decision.SHORT_LIMIT, -1));
  }
}
