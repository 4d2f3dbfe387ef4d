package org.toastspec.conformance.tlc;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.ZipFile;
import org.toastspec.conformance.support.Checksums;
import org.toastspec.conformance.support.Folders;
import org.toastspec.conformance.support.ToolException;
import tlc2.module.GraphExport;

/** The code that TLC's JVM runs: a jar of TLC, and the classes that export its graph. */
final class TlcCode {
  static final String JAR_VARIABLE = "TLA2TOOLS";

  private final Path jar;
  private final String checksum;
  private final Map<String, byte[]> exporter = new TreeMap<>();

  /** Uses the given jar, or if there is none the bundled TLC. */
  TlcCode(String chosen) {
    boolean bundled = chosen.isEmpty();
    jar = bundled ? Folders.codeOf(tlc2.TLC.class) : checked(Path.of(chosen).toAbsolutePath());
    for (Class<?> type : GraphExport.classes()) {
      String file = type.getName().replace('.', '/') + ".class";
      try (InputStream in = type.getResourceAsStream("/" + file)) {
        exporter.put(file, Objects.requireNonNull(in, file).readAllBytes());
      } catch (IOException e) {
        throw new ToolException("cannot read " + file, e);
      }
    }
    checksum =
        Checksums.key(
            bundled ? tlc2.TLCGlobals.versionOfTLC : Checksums.ofFile(jar),
            "export " + GraphExport.VERSION);
  }

  private static Path checked(Path jar) {
    String setting = JAR_VARIABLE + " is " + jar;
    if (!Files.isRegularFile(jar)) {
      throw new ToolException(
          setting + ", and there is no such file; unset it to use the bundled TLC");
    }
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      if (zip.getEntry("tlc2/TLC.class") == null) {
        throw new ToolException(setting + ", which does not hold TLC");
      }
    } catch (IOException e) {
      throw new ToolException(setting + ", which is not a readable jar: " + e.getMessage(), e);
    }
    return jar;
  }

  String checksum() {
    return checksum;
  }

  /** Lays the exporter out in a folder, and returns the class path. */
  String install(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> type : exporter.entrySet()) {
      Path file = folder.resolve(type.getKey());
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      Files.write(file, type.getValue());
    }
    return jar + File.pathSeparator + ".";
  }
}
