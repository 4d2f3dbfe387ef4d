package org.toastspec.server;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/** Android's quota: 3 background toasts in 20 s, 5 in 42 s and 6 in 68 s. */
public final class RateLimiter implements Quota {
  private record Limit(int count, long window) {}

  private static final List<Limit> LIMITS =
      List.of(new Limit(3, 20_000), new Limit(5, 42_000), new Limit(6, 68_000));
  private static final int LARGEST_COUNT = 6;

  private final LongSupplier now;
  private final Map<String, List<Long>> newestFirst = new HashMap<>();

  /** Makes a limiter that reads the time, in milliseconds, from {@code now}. */
  public RateLimiter(LongSupplier now) {
    this.now = now;
  }

  @Override
  public synchronized boolean isWithinQuota(String pkg) {
    List<Long> times = newestFirst.getOrDefault(pkg, List.of());
    for (Limit limit : LIMITS) {
      // A showing exactly one window ago still counts.
      if (times.size() >= limit.count
          && now.getAsLong() - times.get(limit.count - 1) <= limit.window) {
        return false;
      }
    }
    return true;
  }

  @Override
  public synchronized void noteEvent(String pkg) {
    List<Long> times = newestFirst.computeIfAbsent(pkg, unseen -> new ArrayList<>());
    times.add(0, now.getAsLong());
    if (times.size() > LARGEST_COUNT) {
      times.remove(LARGEST_COUNT);
    }
  }
}
