package org.toastspec.tool.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.toastspec.conformance.internal.support.Folders;

/** The built jar, on its own. */
class DistTest {
  @TempDir Path folder;

  @Test
  void itChecksAndConformsInAFolderWithASpaceInItsName() throws IOException {
    Path home = folder.resolve("design review");
    JsonNode verdict =
        CommandResult.jar(home, Map.of(), "check", "--on", "api25", "--format", "json")
            .json()
            .get(0);
    assertEquals(
        List.of("7.1", "AtMostOneShowing", "holds", "violated"),
        Stream.of("on", "property", "verdict", "oldTarget")
            .map(field -> verdict.path(field).asText())
            .toList());
    assertTrue(verdict.path("states").asLong() > 0);
    JsonNode replay =
        CommandResult.jar(home, Map.of(), "conform", "--on", "7.1", "--format", "json")
            .json()
            .get(0);
    assertTrue(replay.path("transitions").asLong() >= 100_000);
    assertEquals(replay.path("transitions"), replay.path("replayed"));
    assertEquals(0, replay.get("divergences").asInt());
  }

  /** Ctrl-C goes to every process of the terminal, and TLC may be the first to hear of it. */
  @Test
  void aSignalToTlcIsNoFailureOfTlc() throws IOException, InterruptedException {
    Process toastspec = CommandResult.start(folder, Map.of(), "check", "--on", "17");
    awaitTlc(toastspec);
    Thread.sleep(1000);
    toastspec.children().forEach(ProcessHandle::destroy);
    assertEquals(Main.TOOL_FAILED, toastspec.waitFor());
    assertTrue(Files.readString(folder.resolve("err.txt")).endsWith("toastspec: interrupted\n"));
  }

  @Test
  void itHasThePomsVersionAndTheNoticesAndNoBenchmarks() throws IOException {
    String version =
        CommandResult.jar(folder, Map.of(), "--version").out().strip().replace("toastspec ", "");
    assertTrue(
        Files.readString(Path.of("../../pom.xml")).contains("<version>" + version + "</version>"),
        version);
    try (ZipFile jar = new ZipFile(CommandResult.JAR.toFile())) {
      String notices =
          new String(
              jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY.txt")).readAllBytes(),
              StandardCharsets.UTF_8);
      Stream.of("Jackson", "picocli", "TLC", "ASM")
          .forEach(name -> assertTrue(notices.contains(name), name));
      assertNotNull(jar.getEntry("META-INF/LICENSE"));
      assertTrue(jar.stream().noneMatch(entry -> entry.getName().startsWith("org/toastspec/dev/")));
    }
  }

  @Test
  void theKitSharesNoPackageWithTlcOnTheModulePath() throws IOException {
    Path kit;
    try (Stream<Path> files = Files.list(Path.of("../kit/target"))) {
      kit = files.filter(file -> file.toString().endsWith(".jar")).findFirst().orElseThrow();
    }
    ModuleFinder modules = ModuleFinder.of(kit, Folders.codeOf(tlc2.TLC.class));
    assertEquals(
        2,
        ModuleLayer.boot()
            .configuration()
            .resolve(modules, ModuleFinder.of(), Set.of("toastspec.conformance"))
            .modules()
            .size());
  }

  private static List<ProcessHandle> awaitTlc(Process toastspec) throws InterruptedException {
    return awaitChild(toastspec, "TlcServer");
  }

  private static List<ProcessHandle> awaitChild(Process toastspec, String command)
      throws InterruptedException {
    List<ProcessHandle> found = List.of();
    while (found.isEmpty() && toastspec.isAlive()) {
      Thread.sleep(50);
      found =
          toastspec
              .children()
              .filter(child -> child.info().commandLine().orElse("").contains(command))
              .toList();
    }
    return found;
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void tlcListensOnNoPortAndEndsWhenWeAreKilled() throws Exception {
    Process toastspec = CommandResult.start(folder, Map.of(), "check", "--on", "17");
    // The first run only reads the table of designs, and is over in a moment.
    while (toastspec.isAlive() && !(hasFile(".*/tlc-\\w+/checksums") && isSearching())) {
      Thread.sleep(100);
    }
    List<ProcessHandle> tlcs = awaitTlc(toastspec);
    assertFalse(tlcs.isEmpty());
    for (ProcessHandle tlc : tlcs) {
      assertEquals(List.of(), portsOf(tlc));
    }
    toastspec.destroyForcibly();
    for (ProcessHandle tlc : tlcs) {
      while (isRunning(tlc)) {
        Thread.sleep(100);
      }
    }
    assertTrue(isSearching(), "TLC ran on to the end of its search");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void mavenEndsWhenWeAreKilled() throws Exception {
    Path maven = Files.writeString(folder.resolve("mvn"), "#!/bin/sh\nsleep 20\ntouch outlived\n");
    assertTrue(maven.toFile().setExecutable(true));
    Process toastspec =
        CommandResult.start(
            folder,
            Map.of("PATH", folder + ":" + System.getenv("PATH")),
            "run",
            "--example",
            "late-show",
            "--on",
            "9",
            "--driver",
            "android");
    awaitChild(toastspec, "; kill ");
    List<ProcessHandle> children = toastspec.children().toList();
    assertFalse(children.isEmpty());
    toastspec.destroyForcibly();
    while (children.stream().anyMatch(DistTest::isRunning)) {
      Thread.sleep(100);
    }
    assertFalse(Files.exists(folder.resolve("outlived")));
  }

  /** TLC deletes its states when a search ends. */
  private boolean isSearching() {
    return hasFile(".*states.*Run.*\\.st");
  }

  private boolean hasFile(String pattern) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.anyMatch(file -> file.toString().matches(pattern));
    } catch (IOException | UncheckedIOException deletedMeanwhile) {
      return false;
    }
  }

  /** An orphan that nobody reaps still counts as alive, but has no command any more. */
  private static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  private static List<String> portsOf(ProcessHandle process) throws IOException {
    Path about = Path.of("/proc/" + process.pid());
    List<String> open = new ArrayList<>();
    for (File descriptor : about.resolve("fd").toFile().listFiles()) {
      try {
        open.add(Files.readSymbolicLink(descriptor.toPath()).toString());
      } catch (NoSuchFileException closedMeanwhile) {
        // A port would have stayed open.
      }
    }
    List<String> ports = new ArrayList<>();
    for (Path table : List.of(about.resolve("net/tcp"), about.resolve("net/tcp6"))) {
      if (Files.exists(table)) {
        Files.readAllLines(table).stream()
            .filter(line -> open.contains("socket:[" + line.strip().split(" +")[9] + "]"))
            .forEach(ports::add);
      }
    }
    return ports;
  }

  @Test
  void stoppingItLeavesNoTlcBehind() throws IOException, InterruptedException {
    Process toastspec = CommandResult.start(folder, Map.of(), "check", "--on", "17");
    List<ProcessHandle> tlcs = awaitTlc(toastspec);
    assertFalse(tlcs.isEmpty());
    toastspec.destroy();
    assertNotEquals(0, toastspec.waitFor());
    assertFalse(Files.readString(folder.resolve("err.txt")).contains("TLC stopped"));
    assertEquals(List.of(), tlcs.stream().filter(ProcessHandle::isAlive).toList());
  }
}
