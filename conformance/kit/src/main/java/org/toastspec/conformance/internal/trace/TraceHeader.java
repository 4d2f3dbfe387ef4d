package org.toastspec.conformance.internal.trace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.conformance.internal.support.DesignText;
import org.toastspec.conformance.internal.support.Json;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/** What a file of steps says first: the version of its format, the design, and who takes part. */
public record TraceHeader(Design design, Cast cast) {
  /**
   * Reads the entries {@code version}, {@code on}, {@code set} and {@code cast}.
   *
   * @throws IllegalArgumentException if they make no sense, or the version is another
   */
  public static TraceHeader read(JsonNode entries, int version) {
    Itf.require(
        entries.path("version").asInt() == version,
        "its format has version "
            + entries.path("version")
            + ", and this toastspec reads version "
            + version);
    Itf.require(entries.path("set").isObject() || !entries.has("set"), "set: expected an object");
    Design design = Designs.named(entries.path("on").asText());
    for (Map.Entry<String, JsonNode> change : entries.path("set").properties()) {
      design = design.with(change.getKey(), change.getValue().asText());
    }
    return new TraceHeader(
        design,
        Itf.at("cast", () -> checked(ItfReader.FROM_FILE.read(entries.path("cast"), Cast.class))));
  }

  private static Cast checked(Cast cast) {
    cast.toasts().values().forEach(toast -> cast.app(toast.app()));
    cast.dialogs().values().forEach(dialog -> cast.app(dialog.app()));
    return cast;
  }

  public void write(ObjectNode entries, int version, boolean bigInts) {
    entries.setAll(
        Json.object("version", version, "on", design.name(), "set", DesignText.settingsOf(design)));
    entries.set("cast", ItfValues.encode(cast, bigInts));
  }

  /** Refuses an action on someone who is not in the cast. */
  public void check(Action action) {
    Itf.require(action.n() >= 0, action + " has a number below 0");
    if (action.name().subject() == Action.Subject.NONE) {
      Itf.require(action.on().isEmpty(), action.name() + " takes no name");
    } else {
      cast.app(cast.appOf(action.name().subject(), action.on()));
    }
  }
}
