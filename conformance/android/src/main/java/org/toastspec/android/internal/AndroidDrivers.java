package org.toastspec.android.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.toastspec.android.internal.loader.ComposedJar;
import org.toastspec.android.internal.loader.FrameworkJar;
import org.toastspec.android.internal.phone.AndroidDriver;
import org.toastspec.android.internal.phone.AppDevice;
import org.toastspec.android.internal.wms.MemoizedWms;
import org.toastspec.android.internal.wms.RealWms;
import org.toastspec.conformance.internal.device.DriverFactory;
import org.toastspec.conformance.internal.device.ScenarioDriver;
import org.toastspec.conformance.internal.support.BadInputException;
import org.toastspec.conformance.internal.support.DesignNames;
import org.toastspec.conformance.internal.support.DesignText;
import org.toastspec.conformance.internal.support.Progress;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/** Each release's own bytecode, fetched when it is first needed. */
public final class AndroidDrivers implements DriverFactory {
  private final Map<String, Artifact> artifacts =
      Artifact.pinned().stream().collect(Collectors.toMap(Artifact::release, artifact -> artifact));
  private final Map<Artifact, FrameworkJar> opened = new ConcurrentHashMap<>();
  private final Repository repository;

  public AndroidDrivers(Progress progress) {
    repository = Repository.local(progress);
  }

  @Override
  public String name() {
    return "android";
  }

  @Override
  public ScenarioDriver open(Design design) {
    return new AndroidDriver(jarOf(design), RealWms::new);
  }

  @Override
  public ScenarioDriver openForGraphs(Design design) {
    return new AndroidDriver(jarOrComposed(design), jar -> new MemoizedWms(new RealWms(jar)));
  }

  /** A phone for an app's own code. */
  public AppDevice openForApps(Design release) {
    return new AppDevice(jarOrComposed(release), release.name());
  }

  /** To replay a row on a composed jar tests the composing, and not the row. */
  private FrameworkJar jarOrComposed(Design design) {
    return DesignNames.isFromSourceAlone(design)
        ? new ComposedJar(jarOf(Designs.named("7.0")), jarOf(Designs.named("8.0")))
        : jarOf(design);
  }

  private FrameworkJar jarOf(Design design) {
    return opened.computeIfAbsent(artifactOf(design), unseen -> new FrameworkJar(fileOf(design)));
  }

  /** The file of a release's jar, downloaded if need be. */
  public Path fileOf(Design design) {
    return repository.jarOf(artifactOf(design));
  }

  @Override
  public String identity(Design design) {
    return artifactOf(design).sha256();
  }

  @Override
  public Optional<String> whyNotRun(Design design) {
    if (!design.equals(Designs.named(design.name())) && !DesignNames.isFromSourceAlone(design)) {
      return Optional.of(
          "a release's bytecode cannot be changed, so --set and a trace's set need the java"
              + " driver");
    }
    if (artifacts.containsKey(design.name())) {
      return Optional.empty();
    }
    return Optional.of(
        design.name().equals(Designs.REFERENCE.name())
            ? "it was never shipped, so it has no bytecode"
            : "no published jar has its toast tokens, so its row is read from source");
  }

  @Override
  public void prepare(List<Design> designs) {
    repository.fetch(designs.stream().map(this::artifactOf).toList());
  }

  private Artifact artifactOf(Design design) {
    whyNotRun(design)
        .ifPresent(
            why -> {
              throw new BadInputException(
                  "the android driver cannot run " + DesignText.describe(design) + ": " + why);
            });
    return Objects.requireNonNull(artifacts.get(design.name()));
  }
}
