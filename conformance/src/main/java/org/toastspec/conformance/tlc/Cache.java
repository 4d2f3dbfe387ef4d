package org.toastspec.conformance.tlc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.toastspec.conformance.support.Folders;
import org.toastspec.conformance.support.ToolException;

/** The folder in which results are kept. Those least lately used are thrown away. */
final class Cache {
  static final String VARIABLE = "TOASTSPEC_CACHE";

  /** About three times what one version of the spec needs. */
  private static final int ENTRIES_KEPT = 400;

  private static final Duration IN_USE = Duration.ofHours(6);
  private static final Pattern OURS =
      Pattern.compile("(tlc|replayed)-[0-9a-f]{24}|running-[0-9]+|divergence-.*\\.itf\\.json");

  private Cache() {}

  static Path open(Map<String, String> environment) {
    Path root = root(environment);
    try {
      Files.createDirectories(root);
      prune(root);
    } catch (IOException e) {
      throw new ToolException(
          "cannot keep results in "
              + root
              + " ("
              + e
              + "); set "
              + VARIABLE
              + " to a folder that can be written",
          e);
    }
    return root;
  }

  static void touch(Path entry) throws IOException {
    Files.setLastModifiedTime(entry, FileTime.from(Instant.now()));
  }

  private static Path root(Map<String, String> environment) {
    String chosen = environment.getOrDefault(VARIABLE, "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen).toAbsolutePath();
    }
    String caches = environment.getOrDefault("XDG_CACHE_HOME", "");
    return (caches.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(caches))
        .resolve("toastspec");
  }

  private static void prune(Path root) throws IOException {
    long idleSince = Instant.now().minus(IN_USE).toEpochMilli();
    List<Map.Entry<Path, Long>> newestFirst;
    try (Stream<Path> entries = Files.list(root)) {
      newestFirst =
          entries
              .filter(entry -> OURS.matcher(entry.toFile().getName()).matches())
              .map(entry -> Map.entry(entry, entry.toFile().lastModified()))
              .sorted(Map.Entry.<Path, Long>comparingByValue().reversed())
              .toList();
    }
    for (int i = 0; i < newestFirst.size(); i++) {
      Path entry = newestFirst.get(i).getKey();
      boolean abandoned = entry.toFile().getName().startsWith("running-");
      if (newestFirst.get(i).getValue() < idleSince && (abandoned || i >= ENTRIES_KEPT)) {
        Folders.delete(entry);
      }
    }
  }
}
