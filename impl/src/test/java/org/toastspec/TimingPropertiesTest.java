package org.toastspec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.toastspec.app.Toast;
import org.toastspec.server.RateLimiter;

/** The arithmetic that the untimed spec leaves to a yes or a no. */
class TimingPropertiesTest {
  @Property(tries = 500, seed = "3")
  void theLimiterSaysNoExactlyWhenAWindowIsFull(
      @ForAll @Size(max = 60) List<@IntRange(min = 0, max = 22) Integer> gapsInSeconds) {
    AtomicLong now = new AtomicLong();
    RateLimiter limiter = new RateLimiter(now::get);
    List<Long> shown = new ArrayList<>();
    for (int gap : gapsInSeconds) {
      now.addAndGet(gap * 1000L);
      Function<Integer, Long> within =
          window -> shown.stream().filter(time -> time >= now.get() - window).count();
      boolean room =
          within.apply(20_000) < 3 && within.apply(42_000) < 5 && within.apply(68_000) < 6;
      assertEquals(room, limiter.isWithinQuota("mail"));
      assertTrue(limiter.isWithinQuota("chat"));
      if (room) {
        limiter.noteEvent("mail");
        shown.add(now.get());
      }
    }
  }

  @Property(tries = 200, seed = "4")
  void theAccessibilityTimeoutOnlyLengthensATurnAndOnlyFromTen(
      @ForAll @IntRange(max = 120_000) int wanted,
      @ForAll boolean isLong,
      @ForAll @IntRange(min = 19, max = 37) int api) {
    Rig rig = new Rig("api" + api, 29);
    rig.phone.phone().notifications().setAccessibilityTimeout(wanted);
    Toast toast = rig.toast("Saved");
    toast.setDuration(isLong ? Toast.LENGTH_LONG : Toast.LENGTH_SHORT);
    toast.show();
    int usual = isLong ? 3500 : 2000;
    assertEquals(
        api >= 29 ? Math.max(usual, wanted) : usual, rig.phone.nextTimer().orElseThrow().delay());
  }
}
