package org.toastspec.conformance.tlc;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.toastspec.conformance.support.BadInputException;
import org.toastspec.conformance.support.ToolException;

/** Turns a run of TLC that gave no result into a short message. */
final class TlcFailure {
  private static final int LINES_SHOWN = 8;
  private static final Pattern SYNTAX =
      Pattern.compile(
          "\\*\\*\\*Parse Error\\*\\*\\*|Lexical error|\\*\\*\\* Errors: \\d+|Cannot find source"
              + " file");

  private TlcFailure() {}

  static void throwIfAny(String title, TlcOutput output, int exitStatus, String heap) {
    if (output.errors().isEmpty() && output.finished()) {
      return;
    }
    String text = output.text();
    if (text.contains("OutOfMemoryError")
        || text.contains("ran out of memory")
        || text.contains("Too small maximum heap")) {
      throw new ToolException(
          "TLC ran out of memory on "
              + title
              + " with a heap of "
              + heap
              + "; set "
              + Tlc.HEAP_VARIABLE
              + " higher, such as 8g");
    }
    Matcher syntax = SYNTAX.matcher(text);
    if (syntax.find()) {
      throw new BadInputException(
          "the spec does not parse"
              + lastFileParsed(text.substring(0, syntax.start()), syntax.group())
              + ":\n"
              + opening(
                  text.substring(syntax.start())
                      .replaceFirst("^\\*\\*\\*.*", "")
                      .replaceFirst(
                          "(?s)(Residual stack|Semantic (processing|errors)|@!@!@|Fatal errors).*",
                          "")));
    }
    if (!output.errors().isEmpty()) {
      throw new ToolException(
          "TLC could not evaluate " + title + ":\n" + opening(String.join("\n", output.errors())));
    }
    throw new ToolException(
        "TLC stopped early on "
            + title
            + " with exit status "
            + exitStatus
            + ":\n"
            + opening(text.substring(text.lastIndexOf("@!@!@") + 1).replace("!@!@", "")));
  }

  /** A semantic error names its module; the others are in the file that was read last. */
  private static String lastFileParsed(String before, String kind) {
    String file = "";
    for (Matcher parsing = Pattern.compile("Parsing file .*?(\\w+\\.tla)").matcher(before);
        parsing.find(); ) {
      file = parsing.group(1);
    }
    return file.isEmpty() || kind.startsWith("*** Errors") ? "" : ", in " + file;
  }

  private static String opening(String text) {
    return text.lines()
        .filter(line -> !line.isBlank() && !line.startsWith("\tat "))
        .limit(LINES_SHOWN)
        .map(line -> "  " + line.substring(0, Math.min(line.length(), 200)).strip())
        .collect(Collectors.joining("\n"));
  }
}
