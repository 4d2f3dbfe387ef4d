package org.toastspec.conformance.internal.tlc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one run of TLC with {@code -tool} said, in order. */
public final class TlcOutput {
  private static final String START = "@!@!@STARTMSG ";
  private static final String END = "@!@!@ENDMSG ";
  private static final Pattern HEADING = Pattern.compile(START + "(\\d+):(\\d+) @!@!@");
  private static final Pattern PRINTED = Pattern.compile("^<< ?\"", Pattern.MULTILINE);
  private static final Pattern STATISTICS =
      Pattern.compile("(\\d+) states generated, (\\d+) distinct states found, (\\d+) states left");

  private static final int ERROR_LEVEL = 1;
  private static final int SUCCESS = 2193;
  private static final int FINAL_STATISTICS = 2199;
  private static final int FINISHED = 2186;
  private static final int TEMPORAL_VIOLATED = 2116;
  private static final int BACK_TO_STATE = 2122;
  private static final int STUTTERING = 2218;
  private static final Set<Integer> STATE = Set.of(2216, 2217);
  private static final Set<Integer> VIOLATED = Set.of(2107, 2110, 2112, TEMPORAL_VIOLATED);
  private static final Set<Integer> TRACE_FOLLOWS = Set.of(2121, 2264);

  private final String text;
  private final List<JsonNode> printed = new ArrayList<>();
  private final List<Violation> violations = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private final Set<Integer> codes = new HashSet<>();
  private int printedBeforeLastViolation;
  private long generated;
  private long distinct;
  private long leftOnQueue = -1;

  /** A behaviour that TLC printed as an error. */
  public static final class Violation {
    private final String message;
    private final List<JsonNode> printedBefore;
    private final List<String> states = new ArrayList<>();
    private @Nullable Integer loop;

    private Violation(String message, List<JsonNode> printedBefore) {
      this.message = message;
      this.printedBefore = printedBefore;
    }

    /** TLC's own words, which name an invariant or an action property. */
    public String message() {
      return message;
    }

    /** The tuples that the model printed since the violation before this one. */
    public List<JsonNode> printedBefore() {
      return printedBefore;
    }

    public int length() {
      return states.size();
    }

    /**
     * Each state's variables, in ITF. With {@code -difftrace}, TLC prints only those that change.
     */
    public List<JsonNode> states() {
      List<JsonNode> whole = new ArrayList<>();
      ObjectNode variables = JsonNodeFactory.instance.objectNode();
      for (String state : states) {
        variables.setAll(new TlcValueParser(state, Math.max(0, state.indexOf("/\\"))).state());
        whole.add(variables.objectNode().setAll(variables));
      }
      return whole;
    }

    /** The index of the state that follows the last, if the behaviour has no end. */
    public @Nullable Integer loop() {
      return loop;
    }
  }

  TlcOutput(String text) {
    this.text = text;
    int end = 0;
    Matcher heading = HEADING.matcher(text);
    for (int start = text.indexOf(START); start >= 0; start = text.indexOf(START, end)) {
      int close =
          heading.region(start, text.length()).lookingAt()
              ? text.indexOf(END + heading.group(1) + " ", heading.end())
              : -1;
      if (close < 0) {
        break;
      }
      for (Matcher tuple = PRINTED.matcher(text).region(end, start); tuple.find(); ) {
        printed.add(new TlcValueParser(text, tuple.start()).value());
      }
      read(
          Integer.parseInt(heading.group(1)),
          Integer.parseInt(heading.group(2)),
          text.substring(heading.end(), close).strip());
      end = close + END.length();
    }
  }

  private void read(int code, int level, String body) {
    codes.add(code);
    Violation last = violations.isEmpty() ? null : violations.get(violations.size() - 1);
    Matcher statistics = STATISTICS.matcher(body);
    if (VIOLATED.contains(code)) {
      Violation violation =
          new Violation(
              body, List.copyOf(printed.subList(printedBeforeLastViolation, printed.size())));
      printedBeforeLastViolation = printed.size();
      violations.add(violation);
      if (body.contains("\n/\\")) {
        violation.states.add(body); // An initial state is printed within the message.
      }
    } else if (last != null && STATE.contains(code)) {
      last.states.add(body);
    } else if (last != null && code == STUTTERING) {
      last.loop = last.states.size() - 1;
    } else if (last != null && code == BACK_TO_STATE) {
      last.loop = Integer.parseInt(body.replaceFirst("(?s)\\D*(\\d+).*", "$1")) - 1;
    } else if (code == FINAL_STATISTICS && statistics.find()) {
      generated = Long.parseLong(statistics.group(1));
      distinct = Long.parseLong(statistics.group(2));
      leftOnQueue = Long.parseLong(statistics.group(3));
    } else if (level == ERROR_LEVEL && !TRACE_FOLLOWS.contains(code)) {
      errors.add(body);
    }
  }

  /** The tuples that the model printed, of which the first member is the given tag. */
  public List<JsonNode> printed(String tag) {
    return printed.stream().filter(tuple -> tuple.path(0).asText().equals(tag)).toList();
  }

  public List<Violation> violations() {
    return Collections.unmodifiableList(violations);
  }

  /** How many states TLC generated: the initial ones, and one for each transition. */
  public long generated() {
    return generated;
  }

  public long distinct() {
    return distinct;
  }

  /** All that TLC wrote. */
  public String text() {
    return text;
  }

  /** The errors that are not violations of a property. */
  List<String> errors() {
    return errors;
  }

  boolean finished() {
    return codes.contains(FINISHED);
  }

  /** Whether TLC saw every state. Its exit status does not prove that. */
  public boolean exhaustive() {
    return leftOnQueue == 0 && (codes.contains(SUCCESS) || codes.contains(TEMPORAL_VIOLATED));
  }
}
