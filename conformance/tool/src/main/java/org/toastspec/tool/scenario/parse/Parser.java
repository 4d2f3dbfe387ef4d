package org.toastspec.tool.scenario.parse;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;
import org.toastspec.conformance.internal.support.BadInputException;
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

  private final Statements statements = new Statements();
  private final Deque<Block> open = new ArrayDeque<>();
  private long size;
  private int pending;

  private Parser() {}

  /** Reads a file, or standard input for {@code -}. */
  public static Scenario read(Path file) {
    try {
      if (file.toString().equals("-")) {
        return parse("stdin", textOf("stdin", System.in));
      }
      if (Files.isDirectory(file)) {
        throw new BadInputException(file + ": this is a folder; name the scenarios in it");
      }
      try (InputStream bytes = Files.newInputStream(file)) {
        return parse(file.toString(), textOf(file.toString(), bytes));
      }
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(file + ": permission denied", e);
    } catch (IOException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  private static String textOf(String file, InputStream input) throws IOException {
    byte[] bytes = input.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new BadInputException(
          file + ":1:1: a scenario file may have at most " + Limits.FILE_MEGABYTES + " MB");
    }
    return Encoding.decode(bytes);
  }

  /** Reads the text of a file, whose name gives the scenario its own. */
  public static Scenario parse(String file, String text) {
    Parser parser = new Parser();
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      Line line = Line.split(file, ++number, lines.next());
      if (!line.words().isEmpty()) {
        parser.take(line);
      }
    }
    if (!parser.open.isEmpty()) {
      Line repeat = parser.open.getLast().line();
      throw repeat.mistake(repeat.first(), "this 'repeat' has no 'end'");
    }
    return parser.statements.scenario(nameOf(file));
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
      case "repeat" -> {
        if (open.size() == Limits.NESTING) {
          throw line.mistake(line.first(), "repeats may nest at most " + Limits.NESTING + " deep");
        }
        Block repeat = new Block(line, new ArrayList<>());
        // A bad count is the first mistake, even if the 'end' is missing too.
        repeat.size(open.isEmpty() ? 0 : 1);
        open.addLast(repeat);
      }
      case "end" -> {
        if (open.isEmpty()) {
          throw line.mistake(line.first(), "this 'end' has no 'repeat'");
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
