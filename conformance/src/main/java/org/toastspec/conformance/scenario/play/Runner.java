package org.toastspec.conformance.scenario.play;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.toastspec.conformance.backend.Backend;
import org.toastspec.conformance.backend.Device;
import org.toastspec.conformance.backend.Probe;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.scenario.Scenario;
import org.toastspec.conformance.scenario.Statement;
import org.toastspec.conformance.support.Progress;
import org.toastspec.design.Design;

/** Plays scenarios on a backend's devices, and says so now and then if that takes long. */
public final class Runner {
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(3);
  private static final Cast NOBODY = new Cast(Map.of(), Map.of(), Map.of());

  private final Map<Design, Device> devices = new HashMap<>();
  private final Backend backend;
  private final Progress progress;
  private long lastSaid = System.nanoTime();

  public Runner(Backend backend, Progress progress) {
    this.backend = backend;
    this.progress = progress;
  }

  /** Hands over each design's result in turn. A row equal to the one before is not played again. */
  public void each(Scenario scenario, List<Design> designs, BiConsumer<Design, Result> reader) {
    for (int first = 0, next = 0; first < designs.size(); first = next) {
      String identity = backend.identity(designs.get(first));
      Result result = judge(scenario, designs.get(first), (move, after) -> {});
      while (next < designs.size() && backend.identity(designs.get(next)).equals(identity)) {
        reader.accept(designs.get(next++), result);
      }
    }
  }

  /** Plays a scenario and judges it, while an onlooker watches too. */
  public Result judge(Scenario scenario, Design design, Onlooker onlooker) {
    Device device = deviceFor(design);
    Result result = Result.of(scenario, design, device, reporting(scenario, design, onlooker));
    device.reset(NOBODY);
    return result;
  }

  /** Plays a scenario for an onlooker alone. */
  public void show(Scenario scenario, Design design, Onlooker onlooker) {
    Device device = deviceFor(design);
    Player.play(scenario, device, reporting(scenario, design, onlooker));
    device.reset(NOBODY);
  }

  /** A device is slow to open, so it is kept; it is emptied after use, as a run may be large. */
  private Device deviceFor(Design design) {
    return devices.computeIfAbsent(design, backend::open);
  }

  private Onlooker reporting(Scenario scenario, Design design, Onlooker onlooker) {
    return new Onlooker() {
      private long steps;

      @Override
      public void moved(Move move, Probe after) {
        onlooker.moved(move, after);
        if (steps++ % 1024 == 0 && System.nanoTime() - lastSaid > QUIET_NANOS) {
          lastSaid = System.nanoTime();
          progress.say(
              "Playing "
                  + scenario.name()
                  + " on "
                  + design.name()
                  + (steps > 1 ? ": step " + Progress.count(steps) : ""));
        }
      }

      @Override
      public void passed(long at, Statement statement, @Nullable String skipped) {
        onlooker.passed(at, statement, skipped);
      }
    };
  }
}
