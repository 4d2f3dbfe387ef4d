package org.toastspec.conformance.review;

/** Writes SVG elements. Attribute values and text stay text, whatever is in them. */
final class Svg {
  private final StringBuilder xml = new StringBuilder();

  /** Opens an element; the attributes are names and values in turn. */
  void open(String name, Object... attributes) {
    start(name, attributes);
    xml.append(">\n");
  }

  void close(String name) {
    xml.append("</").append(name).append(">\n");
  }

  void shape(String name, Object... attributes) {
    start(name, attributes);
    xml.append("/>\n");
  }

  void text(String name, String content, Object... attributes) {
    start(name, attributes);
    xml.append('>').append(escape(content));
    close(name);
  }

  void include(Svg part) {
    xml.append(part.xml);
  }

  private void start(String name, Object... attributes) {
    xml.append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      xml.append(' ')
          .append(attributes[i])
          .append("=\"")
          .append(escape(attributes[i + 1].toString()))
          .append('"');
    }
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cntrl}&&[^\\n]]", " ");
  }

  @Override
  public String toString() {
    return xml.toString();
  }
}
