package org.toastspec.tool.drivers.android;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.toastspec.conformance.internal.support.Checksums;
import org.toastspec.conformance.internal.support.Folders;
import org.toastspec.conformance.internal.support.ToolException;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/** Downloads, with a script in place of Maven. */
@DisabledOnOs(OS.WINDOWS)
class RepositoryTest {
  @TempDir Path folder;
  private final List<String> said = new ArrayList<>();

  @Test
  void everyReleaseButOneHasAPinnedJar() {
    assertEquals(
        Designs.all().stream()
            .map(Design::name)
            .filter(name -> !Set.of("7.1", "reference").contains(name))
            .toList(),
        Artifact.pinned().stream().map(Artifact::release).toList());
  }

  @Test
  void itDownloadsAJarOnce() throws IOException {
    Artifact artifact = artifactOf("bytes");
    Repository repository = repositoryWhoseMaven(delivers(artifact, "bytes"));
    assertEquals("bytes", Files.readString(repository.jarOf(artifact)));
    said.clear();
    assertEquals("bytes", Files.readString(repositoryWhoseMaven("exit 1").jarOf(artifact)));
    assertEquals(List.of(), said);
  }

  @Test
  void itStatesTheWholeSizeFirstAndPassesOnMavensComplaint() throws IOException {
    Repository repository = repositoryWhoseMaven("echo '[ERROR] no route'; exit 1");
    ToolException failure =
        assertThrows(ToolException.class, () -> repository.fetch(Artifact.pinned().subList(0, 2)));
    assertTrue(
        said.get(0).matches("Maven will download 109 MB into .* for Android 4.4, 5.1"),
        said.get(0));
    assertTrue(
        failure.getMessage().contains("Android 4.4: [ERROR] no route"), failure.getMessage());
  }

  @Test
  void aJarWithAnotherChecksumIsRefused() throws IOException {
    Artifact artifact = artifactOf("bytes");
    Repository repository = repositoryWhoseMaven(delivers(artifact, "other"));
    ToolException failure = assertThrows(ToolException.class, () -> repository.jarOf(artifact));
    assertTrue(failure.getMessage().contains("not the pinned " + artifact.sha256()));
  }

  @Test
  void itSaysWhenThereIsNoMaven() throws IOException {
    Artifact artifact = artifactOf("bytes");
    Repository repository = new Repository(folder, folder.resolve("absent").toString(), said::add);
    ToolException failure = assertThrows(ToolException.class, () -> repository.jarOf(artifact));
    assertTrue(failure.getMessage().contains("Maven must be on the PATH"));
  }

  private Artifact artifactOf(String content) throws IOException {
    Path sample = Files.writeString(folder.resolve("sample"), content);
    return new Artifact("9", "9-test", content.length(), Checksums.ofFile(sample));
  }

  private String delivers(Artifact artifact, String content) {
    Path jar = artifact.in(folder.resolve("the repository"));
    return "mkdir -p '" + jar.getParent() + "' && printf " + content + " > '" + jar + "'";
  }

  private Repository repositoryWhoseMaven(String script) throws IOException {
    Path maven = Files.writeString(folder.resolve("mvn"), "#!/bin/sh\n" + script + "\n");
    assertTrue(maven.toFile().setExecutable(true));
    return new Repository(folder.resolve("the repository"), maven.toString(), said::add);
  }

  @Test
  void mavensOwnChoiceOfRepositoryStands() throws IOException {
    Properties system = new Properties();
    system.setProperty("user.home", folder.toString());
    assertEquals(folder.resolve(".m2/repository"), Repository.locate(system, Map.of()));

    Folders.write(folder.resolve("maven/bin/mvn"), "");
    Folders.write(
        folder.resolve("maven/conf/settings.xml"),
        "<settings><localRepository>/global</localRepository></settings>");
    Map<String, String> path =
        Map.of("PATH", folder.resolve("maven/bin").toString(), "DISK", "big");
    assertEquals(Path.of("/global"), Repository.locate(system, path));

    Folders.write(
        folder.resolve(".m2/settings.xml"),
        """
        <settings xmlns="http://maven.apache.org/SETTINGS/1.0.0">
          <!-- <localRepository>/example</localRepository> -->
          <localRepository>${user.home}/${env.DISK}</localRepository>
        </settings>\
        """);
    assertEquals(folder.resolve("big"), Repository.locate(system, path));
    assertEquals(
        Path.of("/opts"),
        Repository.locate(system, Map.of("MAVEN_OPTS", "-Xmx1g -Dmaven.repo.local=/opts")));
    system.setProperty("maven.repo.local", "/chosen");
    assertEquals(Path.of("/chosen"), Repository.locate(system, path));
  }
}
