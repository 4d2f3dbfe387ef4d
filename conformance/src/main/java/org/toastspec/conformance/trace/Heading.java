package org.toastspec.conformance.trace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.toastspec.conformance.driver.Action;
import org.toastspec.conformance.driver.Cast;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

/** What a file of steps says first: the version of its format, the design, and who takes part. */
public record Heading(Design design, Cast cast) {
  /**
   * Reads the entries {@code version}, {@code on}, {@code set} and {@code cast}.
   *
   * @throws IllegalArgumentException if they make no sense, or the version is another
   */
  public static Heading read(JsonNode entries, int version) {
    Itf.require(
        entries.path("version").asInt() == version,
        "its format has version "
            + entries.path("version")
            + ", and this toastspec reads version "
            + version);
    Design design = Designs.named(entries.path("on").asText());
    for (Map.Entry<String, JsonNode> change : entries.path("set").properties()) {
      design = design.with(change.getKey(), change.getValue().asText());
    }
    return new Heading(
        design, Itf.at("cast", () -> checked(ItfValues.decode(entries.path("cast"), Cast.class))));
  }

  private static Cast checked(Cast cast) {
    cast.toasts().values().forEach(toast -> cast.app(toast.app()));
    cast.dialogs().values().forEach(dialog -> cast.app(dialog.app()));
    return cast;
  }

  public void write(ObjectNode entries, int version) {
    ObjectNode changes = entries.put("version", version).put("on", design.name()).putObject("set");
    for (Decision<?> decision : design.differencesFrom(Designs.named(design.name()))) {
      changes.put(decision.name(), Decision.spell(design.get(decision)));
    }
    entries.set("cast", ItfValues.encode(cast));
  }

  /** Refuses an action on someone who is not in the cast. */
  public void check(Action action) {
    String on = action.on();
    switch (action.name()) {
      case INIT, ELAPSE, HANDLE_COMMAND ->
          Itf.require(on.isEmpty(), action.name() + " takes no name");
      case SHOW_DIALOG, DISMISS_DIALOG -> cast.dialog(on);
      case KILL,
          LOSE_FOCUS,
          GAIN_FOCUS,
          FINISH_ACTIVITY,
          QUIT,
          EXCEED_QUOTA,
          RESTORE_QUOTA,
          DISPATCH_MESSAGE ->
          cast.app(on);
      default -> cast.toast(on);
    }
  }
}
