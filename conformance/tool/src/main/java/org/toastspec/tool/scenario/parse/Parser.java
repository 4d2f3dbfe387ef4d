package org.toastspec.tool.scenario.parse;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;
import java.util.regex.Pattern;
import org.toastspec.conformance.internal.support.BadInputException;
import org.toastspec.conformance.internal.support.Input;
import org.toastspec.conformance.internal.support.Progress;

/**
 * Reads scenarios. Any mistake is a {@link BadInputException} that begins {@code file:line:column}.
 *
 * <pre>{@code
 * Scenario scenario = Parser.read(Path.of("bug.toast"));
 * }</pre>
 */
public final class Parser {
  public static final String SUFFIX = ".toast";
  private static final int MOST_BYTES = Limits.FILE_MEGABYTES << 20;

  private static final String TO_EXPLAIN = "; for a log or a crash, use 'toastspec explain'";

  /** A line that is no comment, with a time of day, a log's level and tag, or a stack frame. */
  private static final Pattern LOG =
      Pattern.compile(
          "(?m)^[^#\\n"
              + "]{0,200}?(\\d\\d:\\d\\d:\\d\\d|\\b[VDIWEF]/\\w|^[VDIWEF] +\\w+"
              + " *:|\\w\\.\\w+[$]?\\w*(Exception|Error)\\b|\\bat [\\w$]+\\.[\\w.$<>]+ ?\\(|FATAL"
              + " EXCEPTION|pkg=|[Pp]ackage[ =]\\w+\\.\\w+[^;\\n"
              + "]*\\.$)");

  private static final Pattern CODE =
      Pattern.compile(
          "(?m)^[^#\\n"
              + "]{0,200}?(Toast\\.makeText|\\bToast\\(|\\w\\.\\w+\\(.*\\)|^ *(import|package)"
              + " \\w+\\.)");

  private final Statements statements;
  private final Deque<Block> open = new ArrayDeque<>();
  private long size;
  private int pending;

  private Parser(boolean takesRanges) {
    statements = new Statements(takesRanges);
  }

  /** Reads a file, or standard input for {@code -}. */
  public static Scenario read(Path file) {
    return read(file, false);
  }

  /** The same, for a command that may take a range of times in place of one. */
  public static Scenario read(Path file, boolean takesRanges) {
    return Input.read(file, (name, bytes) -> parse(name, textOf(name, bytes), takesRanges));
  }

  private static String textOf(String file, InputStream input) throws IOException {
    byte[] bytes = input.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new BadInputException(
          file
              + ":1:1: a scenario file may have at most "
              + Limits.FILE_MEGABYTES
              + " MB"
              + hint(Encoding.decode(Arrays.copyOf(bytes, 1 << 16))));
    }
    return Encoding.decode(bytes);
  }

  /** Reads the text of a file, whose name gives the scenario its own. */
  public static Scenario parse(String file, String text) {
    return parse(file, text, false);
  }

  private static Scenario parse(String file, String text, boolean takesRanges) {
    Parser parser = new Parser(takesRanges);
    try {
      return parser.scenarioOf(file, text);
    } catch (BadInputException mistake) {
      throw new BadInputException(mistake.getMessage() + hint(text), mistake);
    }
  }

  /** Where to go with a text that is no scenario at all. */
  private static String hint(String text) {
    String opening =
        text.substring(0, Math.min(text.length(), 1 << 16)).replaceAll("(?im)^\\h*set-text.*", "");
    if (LOG.matcher(opening).find()) {
      return TO_EXPLAIN;
    }
    return CODE.matcher(opening).find()
        ? "; 'run' takes no Java or Kotlin but a small language of its own: see 'toastspec"
            + " examples'"
        : "";
  }

  private Scenario scenarioOf(String file, String text) {
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      Line line = Line.split(file, ++number, lines.next());
      if (!line.words().isEmpty()) {
        take(line);
      }
    }
    if (!open.isEmpty()) {
      Line unended = open.getLast().line();
      throw unended.mistake(
          unended.first(), "this '" + unended.first().keyword() + "' has no 'end'");
    }
    return statements.scenario(nameOf(file));
  }

  private static String nameOf(String file) {
    String name = file.substring(file.lastIndexOf(File.separatorChar) + 1);
    int stem = name.length() - SUFFIX.length();
    return name.regionMatches(true, stem, SUFFIX, 0, SUFFIX.length())
        ? name.substring(0, stem)
        : name;
  }

  private void take(Line line) {
    switch (Statements.keywordOf(line)) {
      case "repeat", "task" -> {
        if (open.size() == Limits.NESTING) {
          throw line.mistake(
              line.first(), "repeats and tasks may nest at most " + Limits.NESTING + " deep");
        }
        Block block = new Block(line, new ArrayList<>());
        // A bad count is the first mistake, even if the 'end' is missing too.
        block.size(open.stream().allMatch(Block::isTask) ? 0 : 1);
        open.addLast(block);
      }
      case "end" -> {
        if (open.isEmpty()) {
          throw line.mistake(line.first(), "this 'end' has no 'repeat' or 'task'");
        }
        new Cursor(line, 0).end();
        close(open.removeLast());
      }
      default -> close(new Block(line, null));
    }
  }

  private void close(Block block) {
    if (open.isEmpty()) {
      pending = 0;
      size += block.size(0);
      requireRoom(block.line());
      block.writeOut(statements, 0);
    } else {
      pending += block.body() == null ? 1 : 0;
      requireRoom(block.line());
      Objects.requireNonNull(open.getLast().body()).add(block);
    }
  }

  private void requireRoom(Line line) {
    if (size + pending > Limits.STATEMENTS) {
      throw line.mistake(
          line.first(),
          "a scenario may have at most "
              + Progress.count(Limits.STATEMENTS)
              + " statements, with its repeats written out");
    }
  }
}
