package org.toastspec.server;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.toastspec.os.Endpoint;

/** The device's one queue of toasts. The first record has its turn. */
final class ToastQueue {
  private final List<ToastRecord> records = new ArrayList<>();

  @Nullable ToastRecord first() {
    return records.isEmpty() ? null : records.get(0);
  }

  @Nullable ToastRecord find(Predicate<ToastRecord> wanted) {
    for (ToastRecord record : records) {
      if (wanted.test(record)) {
        return record;
      }
    }
    return null;
  }

  @Nullable ToastRecord find(String pkg, Endpoint callback) {
    return find(record -> record.callback == callback && record.pkg.equals(pkg));
  }

  int count(String pkg) {
    int count = 0;
    for (ToastRecord record : records) {
      if (record.pkg.equals(pkg)) {
        count++;
      }
    }
    return count;
  }

  void addLast(ToastRecord record) {
    records.add(record);
  }

  /** Adds behind the current toast and earlier system toasts, ahead of all others. */
  void addAheadOfApps(ToastRecord record) {
    int place = Math.min(1, records.size());
    while (place < records.size() && records.get(place).system) {
      place++;
    }
    records.add(place, record);
  }

  void remove(ToastRecord record) {
    records.remove(record);
  }

  List<ToastRecord> records() {
    return records;
  }
}
