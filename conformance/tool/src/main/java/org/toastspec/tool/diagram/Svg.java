package org.toastspec.tool.diagram;

import java.util.Locale;

/** Writes the shapes of a diagram, each with its CSS class. Text stays text, whatever is in it. */
final class Svg {
  private final StringBuilder xml = new StringBuilder();

  void rect(String style, int x, int y, int width, int height, int radius) {
    add(
        "<rect class='%s' x='%d' y='%d' width='%d' height='%d' rx='%d'/>",
        style, x, y, width, height, radius);
  }

  void circle(String style, int x, int y, int radius) {
    add("<circle class='%s' cx='%d' cy='%d' r='%d'/>", style, x, y, radius);
  }

  void line(String style, int fromX, int fromY, int toX, int toY) {
    add("<path class='%s' d='M%d %dL%d %d'/>", style, fromX, fromY, toX, toY);
  }

  /** An arrow's head, which points right if the sign is 1 and left if it is -1. */
  void tip(int x, int y, int sign) {
    add("<path class='tip' d='M%d %dl%d 4l%d 4'/>", x - 8 * sign, y - 4, 8 * sign, -8 * sign);
  }

  void text(String style, int x, int y, String words) {
    add("<text class='%s' x='%d' y='%d'>%s</text>", style, x, y, escape(words));
  }

  void styles(String css) {
    add("<style>\n%s</style>", escape(css));
  }

  void openGroup(String style) {
    add("<g class='%s'>", style);
  }

  void closeGroup() {
    add("</g>");
  }

  void include(Svg part) {
    xml.append(part.xml);
  }

  /** The whole picture. */
  String document(String description, int width, int height) {
    return String.format(
        Locale.ROOT,
        "<svg xmlns='http://www.w3.org/2000/svg' class='diagram' role='img' aria-label='%1$s'"
            + " width='%2$d' height='%3$d' viewBox='0 0 %2$d %3$d'>\n"
            + "%4$s</svg>\n",
        escape(description),
        width,
        height,
        xml);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is Error Prone's own.
  private void add(String format, Object... values) {
    xml.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("'", "&apos;")
        .replaceAll("[\\p{Cntrl}&&[^\\n]]", " ");
  }
}
