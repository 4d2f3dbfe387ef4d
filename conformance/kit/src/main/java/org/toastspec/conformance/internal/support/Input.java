package org.toastspec.conformance.internal.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Opens a file that the user named, or standard input for {@code -}. */
public final class Input {
  private Input() {}

  /** Reads the bytes of an input that has a name. */
  public interface Reading<T> {
    T from(String name, InputStream bytes) throws IOException;
  }

  public static <T> T read(Path file, Reading<T> reading) {
    try {
      if (file.toString().equals("-")) {
        return reading.from("stdin", System.in);
      }
      if (Files.isDirectory(file)) {
        throw new BadInputException(file + ": this is a folder; name a file in it");
      }
      try (InputStream bytes = Files.newInputStream(file)) {
        return reading.from(file.toString(), bytes);
      }
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(file + ": permission denied", e);
    } catch (IOException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }
}
