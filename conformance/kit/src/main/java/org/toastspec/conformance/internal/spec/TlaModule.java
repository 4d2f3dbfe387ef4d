package org.toastspec.conformance.internal.spec;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toastspec.conformance.internal.support.BadInputException;
import org.toastspec.conformance.internal.support.ToolException;
import tla2sany.configuration.Configuration;
import tla2sany.parser.TLAplusParser;
import tla2sany.semantic.AbortException;
import tla2sany.semantic.Errors;
import tla2sany.st.Location;
import tla2sany.st.SyntaxTreeConstants;
import tla2sany.st.TreeNode;
import util.ToolIO;

/** A module's syntax, as SANY reads it. */
final class TlaModule implements SyntaxTreeConstants {
  private static final List<String> NEXT_STATE = List.of("'", "Become", "UNCHANGED");

  final List<String> imports;
  final List<Definition> definitions;
  private final String file;
  private final List<String> lines;

  static {
    try {
      Configuration.load(new Errors());
    } catch (AbortException e) {
      throw new ToolException("SANY cannot load its table of operators", e);
    }
  }

  TlaModule(String file, String text) {
    this.file = file;
    // SANY counts a tab as reaching to the next of its stops, eight columns apart.
    lines = text.lines().map(TlaModule::expandTabs).toList();
    TLAplusParser parser = parse(file, text);
    imports = List.of(parser.dependencies());
    definitions =
        Stream.of(parser.rootNode().heirs())
            .flatMap(TlaModule::children)
            .filter(node -> node.isKind(N_OperatorDefinition))
            .map(this::definition)
            .toList();
  }

  private static String expandTabs(String line) {
    int tab = line.indexOf('\t');
    return tab < 0
        ? line
        : expandTabs(line.substring(0, tab) + " ".repeat(8 - tab % 8) + line.substring(tab + 1));
  }

  /** SANY keeps static state, and prints its complaints. */
  private static synchronized TLAplusParser parse(String file, String text) {
    ByteArrayOutputStream complaints = new ByteArrayOutputStream();
    ToolIO.out = new PrintStream(complaints, true, StandardCharsets.UTF_8);
    TLAplusParser parser = new TLAplusParser(new StringReader(text));
    if (!parser.parse()) {
      throw new BadInputException(
          complaints
              .toString(StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.isBlank() && !line.startsWith("***"))
              .takeWhile(line -> !line.startsWith("Residual stack"))
              .collect(
                  Collectors.joining("\n  ", "the spec does not parse, in " + file + ":\n  ", "")));
    }
    return parser;
  }

  private Definition definition(TreeNode node) {
    TreeNode[] parts = node.heirs();
    TreeNode head = parts[parts.length - 3];
    TreeNode body = parts[parts.length - 1];
    String name = head.heirs()[0].getImage();
    int line = node.getLocation().beginLine();
    return new Definition(
        name,
        file,
        line,
        commentAbove(parts[0], line),
        String.join("\n", lines.subList(line - 1, node.getLocation().endLine())),
        textOf(head).strip().substring(name.length()),
        symbols(body).collect(Collectors.toSet()),
        conjuncts(body)
            .takeWhile(each -> symbols(each).noneMatch(NEXT_STATE::contains))
            .map(each -> new Definition.Conjunct(textOf(each), each.getLocation().beginLine()))
            .toList());
  }

  /** The comments that fill the lines just above a definition, without their marks. */
  private String commentAbove(TreeNode start, int line) {
    Deque<String> prose = new ArrayDeque<>();
    TreeNode token = start;
    while (children(token).findAny().isPresent()) {
      token = token.heirs()[0];
    }
    String[] comments = token.getPreComments();
    for (int up = 1; up <= comments.length; up++) {
      String comment = comments[comments.length - up].strip();
      if (!comment.equals(lines.get(line - 1 - up))) {
        break;
      }
      prose.addFirst(comment.replaceAll("^(\\(\\*+|\\\\\\*)|\\**\\)$", "").strip());
    }
    return String.join(" ", prose).strip();
  }

  private static Stream<TreeNode> conjuncts(TreeNode node) {
    TreeNode[] parts = node.heirs();
    if (node.isKind(N_ConjList)) {
      return Stream.of(parts).flatMap(item -> conjuncts(item.heirs()[1]));
    }
    if (node.isKind(N_InfixExpr) && symbols(parts[1]).anyMatch("/\\"::equals)) {
      return Stream.concat(conjuncts(parts[0]), conjuncts(parts[2]));
    }
    return Stream.of(node);
  }

  private static Stream<String> symbols(TreeNode node) {
    return children(node).findAny().isEmpty()
        ? Stream.of(node.getImage())
        : children(node).flatMap(TlaModule::symbols);
  }

  private static Stream<TreeNode> children(TreeNode node) {
    return node.heirs() == null ? Stream.empty() : Stream.of(node.heirs());
  }

  private String textOf(TreeNode node) {
    Location place = node.getLocation();
    String whole = String.join("\n", lines.subList(place.beginLine() - 1, place.endLine()));
    int after = Math.max(0, lines.get(place.endLine() - 1).length() - place.endColumn());
    int before = place.beginColumn() - 1;
    return " ".repeat(before) + whole.substring(before, whole.length() - after);
  }
}
