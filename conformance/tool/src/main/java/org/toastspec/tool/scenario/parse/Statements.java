package org.toastspec.tool.scenario.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.toastspec.conformance.internal.support.Progress;
import org.toastspec.tool.scenario.parse.Line.Word;

/** Turns lines into declarations and statements, in the order in which they happen. */
final class Statements {
  private static final long MOST_MILLIS = TimeUnit.DAYS.toMillis(Limits.DAYS);
  private static final Map<String, Verb> VERBS = new LinkedHashMap<>();
  private static final Set<String> KEYWORDS =
      new LinkedHashSet<>(List.of("app", "toast", "dialog", "repeat", "end"));

  /** Words that people reach for, and that are no slip of the finger. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "sleep",
          "wait",
          "delay",
          "wait",
          "hide",
          "cancel",
          "loop",
          "repeat",
          "maketext",
          "toast");

  static {
    Stream.of(Verb.values()).forEach(verb -> VERBS.putIfAbsent(verb.toString(), verb));
    KEYWORDS.addAll(VERBS.keySet());
  }

  private final Declarations declarations = new Declarations();
  private final List<Statement> statements = new ArrayList<>();
  private final Set<String> bypassed = new HashSet<>();
  private long waited;

  /** A line's first word, in lower case, which must begin some statement. */
  static String keywordOf(Line line) {
    String keyword = line.first().keyword();
    if (!KEYWORDS.contains(keyword)) {
      String hint = Spelling.hint(SYNONYMS.getOrDefault(keyword, keyword), KEYWORDS);
      if (keyword.startsWith("//") || keyword.startsWith(";")) {
        hint = "; a comment begins with '#'";
      }
      throw line.mistake(
          line.first(),
          "unknown statement "
              + line.first()
              + (hint.isEmpty()
                  ? "; a line begins with one of " + String.join(", ", KEYWORDS)
                  : hint));
    }
    return keyword;
  }

  void add(Line line, int round) {
    Cursor words = new Cursor(line, round);
    String keyword = line.first().keyword();
    switch (keyword) {
      case "app" -> declarations.app(words);
      case "toast" -> declarations.toast(words);
      case "dialog" -> declarations.dialog(words);
      case "wait" -> statements.add(waiting(words));
      default -> statements.add(acting(Objects.requireNonNull(VERBS.get(keyword)), words));
    }
    words.end();
  }

  Scenario scenario(String name) {
    return new Scenario(name, declarations.cast(), statements);
  }

  private Statement waiting(Cursor words) {
    long millis = words.time();
    waited += millis;
    if (waited > MOST_MILLIS) {
      throw words.mistake(
          "a scenario may wait at most " + Progress.count(Limits.DAYS) + " days in all");
    }
    return new Statement(Verb.WAIT, "", millis);
  }

  private Statement acting(Verb typed, Cursor words) {
    Word word = words.word(Declarations.withArticle(typed.object()));
    Verb verb = typed == Verb.SHOW && declarations.isDialog(word.text()) ? Verb.SHOW_DIALOG : typed;
    String name = declarations.declared(words, word, verb.object());
    if (verb == Verb.BYPASS_SHOW && bypassed.add(name)) {
      Declarations.requireRoom(
          words, bypassed.size() - 1, Limits.UNCAPPED, "toasts that bypass the queue");
    }
    boolean isLong =
        verb == Verb.SET_DURATION && words.oneOf(List.of("short", "long")).equals("long");
    return new Statement(verb, name, isLong ? 1 : 0);
  }
}
