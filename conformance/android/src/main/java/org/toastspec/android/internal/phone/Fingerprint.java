package org.toastspec.android.internal.phone;

import static org.toastspec.conformance.internal.support.Checksums.digestOf;
import static org.toastspec.conformance.internal.support.Checksums.mix;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.toastspec.conformance.internal.support.Checksums;

/**
 * Tells when two runs have come to the same state, so that the search goes on from there only once.
 * We cannot read an app's state, but it follows from the steps so far and their times. Binder's
 * deliveries are the exception: one only posts a message, so all that counts is what the looper
 * holds, and what the app has been told about that.
 */
final class Fingerprint {

  private final Map<String, Integer> deliveries = new HashMap<>();
  private final IdentityHashMap<Object, Long> messages = new IdentityHashMap<>();
  private long history;
  private long ownPosts;
  private long arriving;

  /** Something has happened that the future may depend on. */
  void note(String what, long number) {
    history = mix(mix(history, digestOf(what)), number);
  }

  void delivering(String toast) {
    arriving = mix(digestOf(toast), deliveries.merge(toast, 1, Integer::sum));
  }

  void posted(Object message, boolean byBinder) {
    messages.put(message, byBinder ? arriving : ++ownPosts);
  }

  void handled(Object message) {
    note("handled", idOf(message));
  }

  /** The state, given the messages that wait for the main thread. */
  long of(Stream<Object> looper) {
    long delivered =
        deliveries.entrySet().stream()
            .mapToLong(each -> mix(digestOf(each.getKey()), each.getValue()))
            .sum();
    return looper.mapToLong(this::idOf).reduce(mix(history, delivered), Checksums::mix);
  }

  private long idOf(Object message) {
    return Objects.requireNonNull(messages.get(message));
  }
}
