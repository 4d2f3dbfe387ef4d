package org.toastspec.conformance.scenario.print;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.toastspec.conformance.scenario.Scenario;
import org.toastspec.conformance.scenario.play.Result;
import org.toastspec.conformance.scenario.play.Runner;
import org.toastspec.conformance.verdict.Variants;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;

/** Writes results as one JSON array, an element to a line, without holding a timeline in memory. */
public final class JsonResults {
  private final JsonGenerator json;

  private final Runner runner;

  private JsonResults(JsonGenerator json, Runner runner) {
    this.json = json;
    this.runner = runner;
  }

  /** Plays each scenario on each design, and writes an element for each. */
  public static void write(
      List<Scenario> scenarios, List<Design> designs, Runner runner, Writer out)
      throws IOException {
    JsonGenerator json =
        new JsonFactory().createGenerator(out).setPrettyPrinter(new ElementPerLine());
    JsonResults results = new JsonResults(json, runner);
    json.writeStartArray();
    for (Scenario scenario : scenarios) {
      runner.each(
          scenario,
          designs,
          (design, result) ->
              results.object(result, same -> results.element(scenario, design, same)));
    }
    json.writeEndArray();
    json.writeRaw('\n');
    json.flush();
  }

  /** The scenario is played once more for its timeline, so that this can come last. */
  private void element(Scenario scenario, Design design, Result result) throws IOException {

    json.writeStringField("scenario", scenario.name());
    json.writeStringField("on", design.name());
    if (!Variants.changesOf(design).isEmpty()) {
      json.writeObjectFieldStart("set");
      for (Decision<?> changed : Variants.changesOf(design)) {
        json.writeStringField(changed.name(), Decision.spell(design.get(changed)));
      }
      json.writeEndObject();
    }
    objects("visible", result.visible(), span -> span("toast", span));
    objects("crashes", result.crashes(), this::crash);
    strings("violations", result.violations());
    objects("dialogs", result.dialogs(), span -> span("dialog", span));
    objects("explanations", result.explanations(), explanation -> explanation(explanation, design));
    json.writeArrayFieldStart("events");
    runner.show(scenario, design, Entry.feed(scenario.cast(), entry -> object(entry, this::entry)));
    json.writeEndArray();
  }

  private void span(String kind, Result.Span span) throws IOException {
    json.writeStringField(kind, span.name());
    json.writeNumberField("from", span.from());
    if (span.to() == Result.Span.FOR_EVER) {
      json.writeNullField("to");
    } else {
      json.writeNumberField("to", span.to());
    }
  }

  private void crash(Result.Crash crash) throws IOException {
    json.writeStringField("app", crash.app());
    json.writeNumberField("at", crash.at());
    json.writeStringField("exception", crash.exception());
  }

  private void explanation(Result.Explanation explanation, Design design) throws IOException {
    Optional<Decision<?>> decision = explanation.why().decision();
    json.writeStringField("fate", Decision.spell(explanation.why().fate()));
    strings("names", explanation.names());
    json.writeNumberField("count", explanation.count());
    json.writeNumberField("at", explanation.at());
    json.writeStringField("why", explanation.why().sentence());
    json.writeStringField("decision", decision.map(Decision::name).orElse(null));
    json.writeStringField(
        "value", decision.map(made -> Decision.spell(design.get(made))).orElse(null));
  }

  private void entry(Entry entry) throws IOException {
    json.writeNumberField("at", entry.at());
    json.writeStringField("party", entry.party());
    json.writeStringField("step", entry.step());
    json.writeStringField("text", entry.text());
    strings("saw", entry.events());
    strings("log", entry.log());
  }

  private interface Fields<T> {
    void write(T value) throws IOException;
  }

  private <T> void objects(String field, List<T> values, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(field);
    values.forEach(value -> object(value, fields));
    json.writeEndArray();
  }

  private <T> void object(T value, Fields<T> fields) {
    try {
      json.writeStartObject();
      fields.write(value);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void strings(String field, Collection<?> values) throws IOException {
    json.writeArrayFieldStart(field);
    for (Object value : values) {
      json.writeString(value.toString());
    }
    json.writeEndArray();
  }

  private static final class ElementPerLine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(json.getOutputContext().getParent().inRoot() ? ",\n" : ",");
    }
  }
}
