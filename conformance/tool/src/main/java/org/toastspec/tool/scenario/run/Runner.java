package org.toastspec.tool.scenario.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.internal.device.DriverFactory;
import org.toastspec.conformance.internal.device.ScenarioDriver;
import org.toastspec.conformance.internal.support.Progress;
import org.toastspec.design.Design;
import org.toastspec.tool.scenario.parse.Scenario;

/** Plays scenarios on a family of drivers, and says so now and then if that takes long. */
public final class Runner {
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(3);
  private static final Cast NOBODY = new Cast(Map.of(), Map.of(), Map.of());

  private final Map<Design, ScenarioDriver> devices = new HashMap<>();
  private final DriverFactory drivers;
  private final Progress progress;
  private long lastSaid = System.nanoTime();

  public Runner(DriverFactory drivers, Progress progress) {
    this.drivers = drivers;
    this.progress = progress;
  }

  /** Hands over each design's result in turn. A row equal to the one before is not played again. */
  public void each(Scenario scenario, List<Design> designs, BiConsumer<Design, Result> reader) {
    for (int first = 0, next = 0; first < designs.size(); first = next) {
      String identity = drivers.identity(designs.get(first));
      Result result = judge(scenario, designs.get(first), (step, after) -> {});
      while (next < designs.size() && drivers.identity(designs.get(next)).equals(identity)) {
        reader.accept(designs.get(next++), result);
      }
    }
  }

  /** Plays a scenario and judges it, while an observer watches too. */
  public Result judge(Scenario scenario, Design design, StepListener listener) {
    ScenarioDriver device = deviceFor(design);
    Result result = Result.of(scenario, design, device, listener.and(reporting(scenario, design)));
    device.reset(NOBODY);
    return result;
  }

  /** Plays a scenario for an observer alone. */
  public void show(Scenario scenario, Design design, StepListener listener) {
    ScenarioDriver device = deviceFor(design);
    Player.play(scenario, device, listener.and(reporting(scenario, design)));
    device.reset(NOBODY);
  }

  /** A device is slow to open, so it is kept; it is emptied after use, as a run may be large. */
  private ScenarioDriver deviceFor(Design design) {
    return devices.computeIfAbsent(design, drivers::open);
  }

  private StepListener reporting(Scenario scenario, Design design) {
    String playing = "Playing " + scenario.name() + " on " + design.name();
    AtomicLong steps = new AtomicLong();
    return (step, after) -> {
      long count = steps.incrementAndGet();
      if (count % 1024 == 1 && System.nanoTime() - lastSaid > QUIET_NANOS) {
        lastSaid = System.nanoTime();
        progress.say(playing + (count > 1 ? ": step " + Progress.count(count) : ""));
      }
    };
  }
}
