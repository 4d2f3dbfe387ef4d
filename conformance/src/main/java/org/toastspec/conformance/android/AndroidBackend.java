package org.toastspec.conformance.android;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.toastspec.conformance.android.jars.Artifact;
import org.toastspec.conformance.android.jars.Repository;
import org.toastspec.conformance.android.loader.FrameworkJar;
import org.toastspec.conformance.android.phone.AndroidDriver;
import org.toastspec.conformance.android.wms.MemoizedWms;
import org.toastspec.conformance.android.wms.RealWms;
import org.toastspec.conformance.backend.Backend;
import org.toastspec.conformance.backend.Device;
import org.toastspec.conformance.support.BadInputException;
import org.toastspec.conformance.support.Progress;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/** Each release's own bytecode, fetched when it is first needed. */
public final class AndroidBackend implements Backend {
  private final Map<String, Artifact> artifacts =
      Artifact.pinned().stream().collect(Collectors.toMap(Artifact::release, artifact -> artifact));
  private final Map<Artifact, FrameworkJar> opened = new ConcurrentHashMap<>();
  private final Repository repository;

  public AndroidBackend(Progress progress) {
    repository = Repository.local(progress);
  }

  @Override
  public String name() {
    return "android";
  }

  @Override
  public Device open(Design design) {
    return new AndroidDriver(jarOf(design), RealWms::new);
  }

  @Override
  public Device openForGraphs(Design design) {
    return new AndroidDriver(jarOf(design), jar -> new MemoizedWms(new RealWms(jar)));
  }

  private FrameworkJar jarOf(Design design) {
    return opened.computeIfAbsent(
        artifactOf(design), artifact -> new FrameworkJar(repository.jarOf(artifact)));
  }

  @Override
  public String identity(Design design) {
    return artifactOf(design).sha256();
  }

  @Override
  public Optional<String> whyNotRun(Design design) {
    if (artifacts.containsKey(design.name())) {
      return Optional.empty();
    }
    return Optional.of(
        design.name().equals(Designs.REFERENCE.name())
            ? "it was never shipped, so it has no bytecode"
            : "no published jar has its toast tokens, so its row is read from source");
  }

  @Override
  public boolean needsDownload(Design design) {
    return !repository.has(artifactOf(design));
  }

  @Override
  public void prepare(List<Design> designs) {
    repository.fetch(designs.stream().map(this::artifactOf).toList());
  }

  private Artifact artifactOf(Design design) {
    Artifact artifact = artifacts.get(design.name());
    if (artifact == null) {
      throw new BadInputException(
          "the android driver cannot run "
              + design.name()
              + ": "
              + whyNotRun(design).orElseThrow());
    }
    return artifact;
  }
}
